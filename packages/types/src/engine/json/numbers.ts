// Writes numbers and dates exactly as JSON.stringify does, computing the digits instead of building strings.
import { buffer, reserve, writeByte } from "./buffer";
import { writeAscii, writeString } from "./strings";
import { digits, findDigits } from "./shortest-digits";

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const DAY_MS = 86_400_000;
/** 0000-03-01, and the first instants of the years 1 and 10000. */
const [MARCH_OF_0, YEAR_1, YEAR_10000] = [
  -62_162_035_200_000, -62_135_596_800_000, 253_402_300_800_000,
];

/** Writes a whole number below 2³¹, zero-padded to `count` digits. The caller must have reserved the space. */
function writeDigits(value: number, count: number, at: number): number {
  const { bytes } = buffer;
  for (let rest = value | 0, index = at + count; index > at; rest = (rest / 10) | 0)
    bytes[--index] = ZERO + (rest % 10);
  return at + count;
}

function writeWhole(value: number, at: number): number {
  let count = 1;
  for (let rest = value | 0; rest >= 10; rest = (rest / 10) | 0) count++;
  return writeDigits(value, count, at);
}

/** Writes a number that is neither a safe integer nor a short decimal. */
function writeLongForm(value: number, start: number): number {
  if (!findDigits(Math.abs(value))) return writeAscii(String(value), start);
  const { bytes } = buffer;
  const { upper, lower, decimals } = digits;
  const at = value < 0 ? writeByte(MINUS, start) : start;
  // Write the digits one byte to the right, then move the integer part back to make room for the decimal point.
  const zeros = Math.max(0, decimals - 16);
  let end = writeDigits(lower, 8, writeDigits(upper, 9 + zeros, at + 1));
  const point = end - decimals - 1;
  for (let index = at; index < point; index++) bytes[index] = bytes[index + 1] as number;
  bytes[point] = POINT;
  while (bytes[end - 1] === ZERO) end--;
  return end;
}

/** A finite number, as `JSON.stringify` writes it. */
export function writeNumber(value: number, start: number): number {
  reserve(start + 32);
  if ((value & 0x7fffffff) === value) return writeWhole(value, start);
  const size = Math.abs(value);
  if (size >= 1e9 && Number.isSafeInteger(size)) {
    const high = Math.floor(size / 1e9);
    return writeDigits(
      size - high * 1e9,
      9,
      writeWhole(high, value < 0 ? writeByte(MINUS, start) : start),
    );
  }
  const millionths = Math.round(size * 1e6);
  // Fast path for counts, prices and coordinates. No two decimals of up to 15 digits are the same double, so
  // one that round-trips is the shortest form, and no search for that form is needed.
  if (size >= 1e9 || millionths / 1e6 !== size) return writeLongForm(value, start);
  const whole = size | 0;
  const at = writeWhole(whole, value < 0 ? writeByte(MINUS, start) : start);
  if (whole === size) return at;
  let fraction = (millionths - whole * 1e6) | 0;
  let places = 6;
  for (; fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
  buffer.bytes[at] = POINT;
  return writeDigits(fraction, places, at + 1);
}

export const writeBigint = (value: bigint, at: number): number => writeString(String(value), at);

/* eslint-disable @typescript-eslint/unbound-method -- they are only compared */
const { toJSON, toISOString, getTime, valueOf } = Date.prototype;
const areNative = [toJSON, toISOString].every((method) => String(method).includes("[native code]"));

/** Whether `writeDate` gives what the object's `toJSON` would. */
export function isPlainDate(value: Date): boolean {
  if (value.toJSON !== toJSON || value.toISOString !== toISOString || !areNative) return false;
  if (value.getTime !== getTime || value.valueOf !== valueOf) return false;
  const time = value.getTime();
  return time >= YEAR_1 && time < YEAR_10000;
}
/* eslint-enable @typescript-eslint/unbound-method */

/** Packs two digits and the separator after them into a little-endian word. */
function pair(value: number, separator: string): number {
  const tens = (value / 10) | 0;
  return (ZERO + tens) | ((ZERO + value - tens * 10) << 8) | (separator.charCodeAt(0) << 16);
}

export function writeDate(date: Date, at: number): number {
  reserve(at + 28);
  // Counted from March, a year has its leap day at its end. The calendar repeats after 146,097 days.
  const time = date.getTime() - MARCH_OF_0;
  const days = (time / DAY_MS) | 0;
  const milliseconds = (time - days * DAY_MS) | 0;
  const century = ((4 * days + 3) / 146_097) | 0;
  const dayOfCentury = days - ((146_097 * century) >> 2);
  const yearOfCentury = ((4 * dayOfCentury + 3) / 1461) | 0;
  const dayOfYear = dayOfCentury - ((1461 * yearOfCentury) >> 2);
  const month = ((5 * dayOfYear + 2) / 153) | 0;
  const year = century * 100 + yearOfCentury + (month >= 10 ? 1 : 0);
  const seconds = (milliseconds / 1000) | 0;
  const { bytes, words } = buffer;
  bytes[at] = 0x22;
  words.setInt32(at + 1, pair((year / 100) | 0, "0"), true);
  words.setInt32(at + 3, pair(year % 100, "-"), true);
  words.setInt32(at + 6, pair(((month + 2) % 12) + 1, "-"), true);
  words.setInt32(at + 9, pair(dayOfYear - (((153 * month + 2) / 5) | 0) + 1, "T"), true);
  words.setInt32(at + 12, pair((seconds / 3600) | 0, ":"), true);
  words.setInt32(at + 15, pair(((seconds / 60) | 0) % 60, ":"), true);
  words.setInt32(at + 18, pair(seconds % 60, "."), true);
  writeDigits(milliseconds % 1000, 3, at + 21);
  bytes[at + 24] = 0x5a;
  bytes[at + 25] = 0x22;
  return at + 26;
}
