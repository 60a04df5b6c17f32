// The buffer that generated serializers write into. Concatenating strings instead would allocate a rope node
// for each piece, and then copy them all. Each writer takes the position to write at and returns the next one.

const INITIAL_SIZE = 64 * 1024;
const MAX_KEPT_SIZE = 4 * 1024 * 1024;
const COMMA = 0x2c;

/** Returned in place of a position when the value does not match the schema. */
export const WRITE_FAILED = -1;

// Created on first use: a client that only validates responses may run where TextEncoder and TextDecoder do not
// exist.
let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

type NodeBytes = Uint8Array & { write(text: string, offsetOrEncoding: number | "utf16le"): number };

export interface BufferClass {
  from(memory: ArrayBufferLike): NodeBytes;
}

/** Node's Buffer, if available. It converts between text and bytes in fewer steps than the web APIs. */
export const NodeBuffer: BufferClass | undefined = (globalThis as { Buffer?: BufferClass }).Buffer;

export const buffer: { bytes: Uint8Array; words: DataView; isBusy: boolean } = {
  ...allocate(0),
  isBusy: false,
};

function allocate(size: number): { bytes: Uint8Array; words: DataView } {
  const memory = new ArrayBuffer(size);
  return { bytes: NodeBuffer?.from(memory) ?? new Uint8Array(memory), words: new DataView(memory) };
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

/** Writes text that is already JSON. */
export function writeJson(json: string, at: number): number {
  reserve(at + json.length * 3);
  const { bytes } = buffer;
  if (NodeBuffer) return at + (bytes as NodeBytes).write(json, at);
  return at + (encoder ??= new TextEncoder()).encodeInto(json, bytes.subarray(at)).written;
}

export function writeByte(byte: number, at: number): number {
  reserve(at + 1);
  buffer.bytes[at] = byte;
  return at + 1;
}

/** Writes a closing bracket. Every member is written with a trailing comma, so the bracket overwrites the last one. */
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

/** Writes up to twelve bytes of constant text, packed by `toWords`. */
export function writeWords(
  length: number,
  first: number,
  second: number,
  third: number,
  at: number,
): number {
  reserve(at + 12);
  const { words } = buffer;
  words.setInt32(at, first, true);
  words.setInt32(at + 4, second, true);
  words.setInt32(at + 8, third, true);
  return at + length;
}

/**
 * Builds the result from the first `length` bytes. It must copy them, because the buffer is reused for the next
 * value.
 */
export type Take<Result> = (bytes: Uint8Array, length: number) => Result;

export const takeText: Take<string> = (bytes, length) =>
  (decoder ??= new TextDecoder()).decode(bytes.subarray(0, length));

export function release(): void {
  buffer.isBusy = false;
  if (buffer.bytes.length > MAX_KEPT_SIZE) Object.assign(buffer, allocate(0));
}
