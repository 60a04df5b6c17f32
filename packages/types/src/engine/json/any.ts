import { isRecord } from "../../definition/records";
import { writeAsBoolean } from "./atoms";
import { buffer, WRITE_FAILED, writeByte, writeClosing, writeJson, writeWords } from "./buffer";
import { writeKey } from "./keys";
import { isPlainDate, writeDate, writeNumber } from "./numbers";
import { hasFastStringify, suitsStringify } from "./stringify";
import { writeString } from "./strings";
import { jsonForm, MAX_FREE_DEPTH } from "../encode/interpreter";

const COMMA = 0x2c;
/** "null", as a little-endian word. */
const NULL = 0x6c6c756e;

/**
 * Writes a value that no schema describes. Fails on what JSON cannot represent, and on a cycle, through the
 * depth limit.
 */
export function writeAny(given: unknown, at: number, depth = 0): number {
  if (typeof given !== "object" || given === null) return writePrimitive(given, at);
  if (typeof (given as Date).toJSON !== "function") return writeStructure(given, at, depth);
  return isPlainDate(given as Date)
    ? writeDate(given as Date, at)
    : writeForm(jsonForm(given), at, depth);
}

/** Like `writeAny`, for a value whose `toJSON` has been called. */
export function writeForm(value: unknown, at: number, depth = 0): number {
  return typeof value === "object" && value !== null
    ? writeStructure(value, at, depth)
    : writePrimitive(value, at);
}

function writePrimitive(value: unknown, at: number): number {
  if (typeof value === "string") return writeString(value, at);
  if (typeof value === "number")
    return Number.isFinite(value) ? writeNumber(value, at) : WRITE_FAILED;
  return value === null ? writeWords(4, NULL, 0, 0, at) : writeAsBoolean(value, at);
}

function writeStructure(value: object, at: number, depth: number): number {
  if (depth >= MAX_FREE_DEPTH) return WRITE_FAILED;
  if (Array.isArray(value)) return writeItems(value, at, depth + 1);
  return isRecord(value) ? writeMembers(value, at, depth + 1) : WRITE_FAILED;
}

function writeItems(items: readonly unknown[], start: number, depth: number): number {
  if (hasFastStringify && suitsStringify(items, depth))
    return writeJson(JSON.stringify(items), start);
  let at = writeByte(0x5b, start);
  for (let index = 0; index < items.length; index++) {
    if ((at = writeAny(items[index], at, depth)) === WRITE_FAILED) return WRITE_FAILED;
    at = writeByte(COMMA, at);
  }
  return writeClosing(0x5d, at);
}

function writeMembers(members: Record<string, unknown>, start: number, depth: number): number {
  let at = start;
  let position = depth * 32;
  for (const key in members) {
    // Inside for-in, V8 optimises this exact form of the own-key check so that it needs no lookup.
    if (!Object.prototype.hasOwnProperty.call(members, key)) continue;
    const member = members[key];
    if (member === undefined || typeof member === "function") continue;
    at = writeAny(member, writeKey(key, position++, at), depth);
    if (at === WRITE_FAILED) return WRITE_FAILED;
  }
  const end = writeByte(0x7d, at === start ? at + 1 : at);
  // The opening brace overwrites the comma before the first key.
  buffer.bytes[start] = 0x7b;
  return end;
}
