import { isRecord } from "../../definition/records";
import { WRITE_FAILED, reserve, writeByte, writeClosing } from "./buffer";
import { isPlainDate, writeDate, writeNumber } from "./numbers";
import { writeAscii, writeString } from "./strings";
import { jsonForm, MAX_FREE_DEPTH } from "../encode/interpreter";

const [COMMA, COLON] = [0x2c, 0x3a];

function writeWord(word: string, at: number): number {
  reserve(at + 5);
  return writeAscii(word, at);
}

/**
 * Writes a value that no schema describes. Fails on what JSON cannot represent, and on a cycle, through the
 * depth limit.
 */
export function writeAny(given: unknown, at: number, depth = 0): number {
  if (typeof given !== "object" || given === null) return writeForm(given, at, depth);
  if (typeof (given as Date).toJSON !== "function") return writeForm(given, at, depth);
  return isPlainDate(given as Date)
    ? writeDate(given as Date, at)
    : writeForm(jsonForm(given), at, depth);
}

/** Like `writeAny`, for a value whose `toJSON` has been called. */
export function writeForm(value: unknown, start: number, depth = 0): number {
  if (typeof value === "string") return writeString(value, start);
  if (typeof value === "number")
    return Number.isFinite(value) ? writeNumber(value, start) : WRITE_FAILED;
  if (typeof value === "boolean") return writeWord(value ? "true" : "false", start);
  if (value === null) return writeWord("null", start);
  if (depth >= MAX_FREE_DEPTH) return WRITE_FAILED;
  if (Array.isArray(value)) return writeItems(value, start, depth + 1);
  return isRecord(value) ? writeMembers(value, start, depth + 1) : WRITE_FAILED;
}

function writeItems(items: readonly unknown[], start: number, depth: number): number {
  let at = writeByte(0x5b, start);
  for (const item of items) {
    if ((at = writeAny(item, at, depth)) === WRITE_FAILED) return WRITE_FAILED;
    at = writeByte(COMMA, at);
  }
  return writeClosing(0x5d, at);
}

function writeMembers(members: Record<string, unknown>, start: number, depth: number): number {
  let at = writeByte(0x7b, start);
  for (const key in members) {
    // Inside for-in, V8 optimises this exact form of the own-key check so that it needs no lookup.
    if (!Object.prototype.hasOwnProperty.call(members, key)) continue;
    const member = members[key];
    if (member === undefined || typeof member === "function") continue;
    if ((at = writeAny(member, writeByte(COLON, writeString(key, at)), depth)) === WRITE_FAILED)
      return WRITE_FAILED;
    at = writeByte(COMMA, at);
  }
  return writeClosing(0x7d, at);
}
