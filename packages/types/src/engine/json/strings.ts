// Strings as JSON.stringify writes them, straight to UTF-8.
import { buffer, NodeBuffer, reserve, writeByte, type BufferClass } from "./buffer";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** The longest output for one UTF-16 code unit is an escape such as `\u001f`. */
const MAX_BYTES_PER_UNIT = 6;
/** From this length on, it is faster to copy a string's code units into a buffer and process four at a time. */
const LONG_TEXT = 48;
const CHUNK = 8192;

// V8 has a dozen internal string representations, so `text.charCodeAt` would be looked up again for each
// character.
// eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its string
const { charCodeAt } = String.prototype;

/**
 * For each code unit below U+0800: its one or two output bytes in the low 16 bits, and their count above those.
 * Zero means a `\u` escape. The table avoids branch mispredictions on quotes and accented letters.
 */
const SHORT_FORMS = new Int32Array(0x800);
for (let code = 0x20; code < 0x800; code++)
  SHORT_FORMS[code] = code < 0x80 ? 0x10000 | code : 0x280c0 | (code >> 6) | ((code & 0x3f) << 8);
for (const sign of '"\\\b\f\n\r\t')
  SHORT_FORMS[sign.charCodeAt(0)] = 0x20000 | BACKSLASH | (JSON.stringify(sign).charCodeAt(2) << 8);

/** Writes ASCII text that needs no escaping. The caller must have reserved the space. */
export function writeAscii(text: string, at: number): number {
  const { bytes } = buffer;
  const length = text.length | 0;
  for (let index = 0; index < length; index++) bytes[at + index] = charCodeAt.call(text, index);
  return at + length;
}

const isLead = (code: number): boolean => (code & 0xfc00) === 0xd800;
const isTrail = (code: number): boolean => (code & 0xfc00) === 0xdc00;

/** Writes a code unit that has no entry in SHORT_FORMS and is not part of a surrogate pair. */
function writeUnit(bytes: Uint8Array, code: number, at: number): number {
  if (code < 0x20 || (code & 0xf800) === 0xd800) return writeEscape(code, at);
  bytes[at] = 0xe0 | (code >> 12);
  bytes[at + 1] = 0x80 | ((code >> 6) & 0x3f);
  bytes[at + 2] = 0x80 | (code & 0x3f);
  return at + 3;
}

const writeEscape = (code: number, at: number): number =>
  writeAscii(`\\u${code.toString(16).padStart(4, "0")}`, at);

function writePair(lead: number, trail: number, at: number): number {
  const point = 0x10000 + ((lead & 0x3ff) << 10) + (trail & 0x3ff);
  const spread =
    ((point & 0x1c0000) << 6) | ((point & 0x3f000) << 4) | ((point & 0xfc0) << 2) | (point & 0x3f);
  buffer.words.setInt32(at, spread | 0xf0808080);
  return at + 4;
}

export function writeString(text: string, start: number): number {
  const length = text.length | 0;
  if (length >= LONG_TEXT && NodeBuffer) return writeLong(text, start, NodeBuffer);
  reserve(start + length * MAX_BYTES_PER_UNIT + 2);
  const { bytes, words } = buffer;
  const at = (start + 1) | 0;
  bytes[at - 1] = QUOTE;
  let index = 0;
  // Fast path: most short strings are ASCII with nothing to escape, and are written four bytes at a time.
  for (; index + 4 <= length; index += 4) {
    const first = charCodeAt.call(text, index);
    const second = charCodeAt.call(text, index + 1);
    const third = charCodeAt.call(text, index + 2);
    const fourth = charCodeAt.call(text, index + 3);
    const word = first | (second << 8) | (third << 16) | (fourth << 24);
    if ((first | second | third | fourth) > 0x7f || needsEscape(word)) break;
    words.setInt32(at + index, word, true);
  }
  return writeRest(text, index, at + index);
}

function writeRest(text: string, from: number, start: number): number {
  const { bytes, words } = buffer;
  const forms = SHORT_FORMS;
  const length = text.length | 0;
  let at = start | 0;
  for (let index = from | 0; index < length; index++) {
    const code = charCodeAt.call(text, index);
    const form = code < 0x800 ? (forms[code] as number) : 0;
    if (form !== 0) {
      words.setUint16(at, form, true);
      at += form >> 16;
    } else if (isLead(code) && index + 1 < length && isTrail(charCodeAt.call(text, index + 1)))
      at = writePair(code, charCodeAt.call(text, ++index), at) | 0;
    else at = writeUnit(bytes, code, at) | 0;
  }
  bytes[at] = QUOTE;
  return at + 1;
}

/**
 * Scratch space for a chunk of a long string. Only Node's Buffer can fill it in one call, so other runtimes
 * never use it.
 */
const units = new DataView(new ArrayBuffer(CHUNK * 2));
let copier: ReturnType<BufferClass["from"]> | undefined;

function writeLong(text: string, start: number, Buffer: BufferClass): number {
  let at = writeByte(QUOTE, start);
  for (let from = 0, to; from < text.length; from = to) {
    to = Math.min(text.length, from + CHUNK);
    if (to < text.length && isLead(text.charCodeAt(to - 1))) to--;
    const size = (copier ??= Buffer.from(units.buffer)).write(
      text.length > CHUNK ? text.slice(from, to) : text,
      "utf16le",
    );
    at = writeUnits(size, at);
  }
  return writeByte(QUOTE, at);
}

/** Whether one of four ASCII bytes needs an escape. A byte borrows if it is below what is subtracted, and that sets its top bit. */
function needsEscape(word: number): boolean {
  const borrows =
    (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return (borrows & 0x80808080) !== 0;
}

/** For each pair of ASCII code units: their two to four output bytes, or zero if either needs a `\u` escape. */
let pairForms: Int32Array | undefined;

function makePairForms(): Int32Array {
  return new Int32Array(0x4000).map((_, pair) => {
    const first = SHORT_FORMS[pair & 0x7f] as number;
    const second = SHORT_FORMS[pair >> 7] as number;
    return first && second && (first & 0xffff) | ((second & 0xffff) << ((first >> 16) << 3));
  });
}

/**
 * Writes the first `size` bytes of `units`. Module constants are copied to locals, or V8 would reload them in
 * each iteration.
 */
function writeUnits(size: number, start: number): number {
  reserve(start + (size >> 1) * MAX_BYTES_PER_UNIT);
  const { bytes, words } = buffer;
  const source = units;
  const forms = SHORT_FORMS;
  const pairs = (pairForms ??= makePairForms());
  let at = start | 0;
  for (let index = 0, run = 8; index < size;) {
    const before = index;
    for (; index + 8 <= size; index += 8, at += 4) {
      const first = source.getInt32(index, true);
      const second = source.getInt32(index + 4, true);
      const word = ((first | (first >> 8)) & 0xffff) | ((second | (second >> 8)) << 16);
      if (((first | second) & 0xff80ff80) !== 0 || needsEscape(word)) break;
      words.setInt32(at, word, true);
    }
    // The more often escapes or non-ASCII units interrupt the loop above, the longer the run handled by the
    // lookup tables.
    run = index - before > 16 ? 8 : Math.min(run * 2, 512);
    const stop = Math.min(size, index + run);
    for (; index + 8 <= stop; index += 8) {
      const left = source.getInt32(index, true);
      const right = source.getInt32(index + 4, true);
      if (((left | right) & 0xff80ff80) !== 0) break;
      const first = pairs[(left | (left >> 9)) & 0x3fff] as number;
      const second = pairs[(right | (right >> 9)) & 0x3fff] as number;
      if (first === 0 || second === 0) break;
      words.setInt32(at, first, true);
      at = (at + 4 - (Math.clz32(first) >> 3)) | 0;
      words.setInt32(at, second, true);
      at = (at + 4 - (Math.clz32(second) >> 3)) | 0;
    }
    for (; index < stop; index += 2) {
      const code = source.getUint16(index, true);
      const form = code < 0x800 ? (forms[code] as number) : 0;
      if (form !== 0) {
        words.setUint16(at, form, true);
        at += form >> 16;
      } else if (isLead(code) && index + 2 < size && isTrail(source.getUint16(index + 2, true)))
        at = writePair(code, source.getUint16((index += 2), true), at) | 0;
      else at = writeUnit(bytes, code, at) | 0;
    }
  }
  return at;
}
