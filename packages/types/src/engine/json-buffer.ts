// The buffer that generated serializers write into. Joining strings instead would allocate a node for each
// piece, and then copy them all. Each function takes the position to write at and returns the next one.

const INITIAL_SIZE = 64 * 1024;
const MAX_KEPT_SIZE = 4 * 1024 * 1024;
/** From this length on, the engine's own routines beat a loop. */
const LONG_TEXT = 256;
const QUOTE = 0x22;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const BACKSLASH = 0x5c;

// Made on first use: a client that only checks answers may run where these do not exist.
let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

export const buffer: { bytes: Uint8Array; words: DataView; isBusy: boolean } = {
  ...allocate(0),
  isBusy: false,
};

function allocate(size: number): { bytes: Uint8Array; words: DataView } {
  const bytes = new Uint8Array(size);
  return { bytes, words: new DataView(bytes.buffer) };
}

/** Makes the buffer at least this long. */
export function reserve(size: number): void {
  if (size > buffer.bytes.length) grow(size);
}

function grow(size: number): void {
  const { bytes } = buffer;
  Object.assign(buffer, allocate(Math.max(INITIAL_SIZE, size * 2)));
  buffer.bytes.set(bytes);
}

/** Text that is JSON already. */
export function writeJson(json: string, at: number): number {
  reserve(at + json.length * 3);
  return at + (encoder ??= new TextEncoder()).encodeInto(json, buffer.bytes.subarray(at)).written;
}

export function writeString(text: string, start: number): number {
  const { length } = text;
  if (length >= LONG_TEXT) return writeJson(JSON.stringify(text), start);
  reserve(start + length * 3 + 2);
  const { bytes } = buffer;
  let at = start;
  bytes[at++] = QUOTE;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code === QUOTE || code === BACKSLASH || code >= 0xd800)
      return writeJson(JSON.stringify(text), start);
    if (code < 0x80) {
      bytes[at++] = code;
    } else {
      if (code >= 0x800) bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = code < 0x800 ? 0xc0 | (code >> 6) : 0x80 | ((code >> 6) & 0x3f);
      bytes[at++] = 0x80 | (code & 0x3f);
    }
  }
  bytes[at] = QUOTE;
  return at + 1;
}

/** A whole number below 2³¹, padded with zeros to `digits`. The room is already reserved. */
function writeDigits(value: number, digits: number, at: number): number {
  const { bytes } = buffer;
  for (let rest = value | 0, place = at + digits; place > at; rest = (rest / 10) | 0)
    bytes[--place] = ZERO + (rest % 10);
  return at + digits;
}

function writeWhole(value: number, at: number): number {
  let digits = 1;
  for (let rest = value | 0; rest >= 10; rest = (rest / 10) | 0) digits++;
  return writeDigits(value, digits, at);
}

/** A finite number, as `JSON.stringify` writes it. */
export function writeNumber(value: number, start: number): number {
  reserve(start + 32);
  const size = Math.abs(value);
  const millionths = Math.round(size * 1e6);
  // No two decimals of up to 15 digits are the same double, so one that gives the number back is its
  // shortest form. That spares counts, prices and coordinates the engine's search for that form.
  if (size >= 1e9 || millionths / 1e6 !== size) return writeAscii(String(value), start);
  const whole = size | 0;
  const at = writeWhole(whole, value < 0 ? writeByte(MINUS, start) : start);
  if (whole === size) return at;
  let fraction = (millionths - whole * 1e6) | 0;
  let digits = 6;
  for (; fraction % 10 === 0; digits--) fraction = (fraction / 10) | 0;
  buffer.bytes[at] = POINT;
  return writeDigits(fraction, digits, at + 1);
}

function writeAscii(text: string, at: number): number {
  const { bytes } = buffer;
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
  return at + text.length;
}

export function writeByte(byte: number, at: number): number {
  reserve(at + 1);
  buffer.bytes[at] = byte;
  return at + 1;
}

/** Each member is followed by a comma. The closing bracket takes the place of the last one. */
export function writeClosing(bracket: number, at: number): number {
  return writeByte(bracket, buffer.bytes[at - 1] === COMMA ? at - 1 : at);
}

/** Constant text as little-endian words, so that generated code stores four bytes at a time. */
export function toWords(json: string): { words: number[]; length: number } {
  const bytes = (encoder ??= new TextEncoder()).encode(json);
  const padded = allocate(Math.ceil(bytes.length / 4) * 4);
  padded.bytes.set(bytes);
  return {
    words: Array.from({ length: padded.bytes.length / 4 }, (_, index) =>
      padded.words.getInt32(index * 4, true),
    ),
    length: bytes.length,
  };
}

export function readText(length: number): string {
  const text = (decoder ??= new TextDecoder()).decode(buffer.bytes.subarray(0, length));
  if (buffer.bytes.length > MAX_KEPT_SIZE) Object.assign(buffer, allocate(0));
  return text;
}
