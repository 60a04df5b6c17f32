// Writes the keys of objects that no schema describes. The objects in a list mostly have the same keys in the
// same order, so the bytes of recent keys are cached by their position.
import { buffer, reserve, writeByte } from "./buffer";
import { writeString } from "./strings";

const [COMMA, COLON] = [0x2c, 0x3a];
const SLOTS = 256;
const MAX_CACHED_BYTES = 16;

const cachedKeys = new Array<string | undefined>(SLOTS).fill(undefined);
/** For each slot: four little-endian words of output, and the output's length in bytes. */
const cachedWords = new Int32Array(SLOTS * 5);

/** Writes `,"key":`. Any `position` gives the right bytes, and one that repeats with the key is faster. */
export function writeKey(key: string, position: number, at: number): number {
  const slot = position & (SLOTS - 1);
  reserve(at + MAX_CACHED_BYTES);
  if (cachedKeys[slot] !== key) return writeUncached(key, slot, at);
  const { words } = buffer;
  const from = slot * 5;
  words.setInt32(at, cachedWords[from] as number, true);
  words.setInt32(at + 4, cachedWords[from + 1] as number, true);
  words.setInt32(at + 8, cachedWords[from + 2] as number, true);
  words.setInt32(at + 12, cachedWords[from + 3] as number, true);
  return at + (cachedWords[from + 4] as number);
}

function writeUncached(key: string, slot: number, at: number): number {
  const end = writeByte(COLON, writeString(key, writeByte(COMMA, at)));
  if (end - at > MAX_CACHED_BYTES) return end;
  cachedKeys[slot] = key;
  for (let word = 0; word < 4; word++)
    cachedWords[slot * 5 + word] = buffer.words.getInt32(at + word * 4, true);
  cachedWords[slot * 5 + 4] = end - at;
  return end;
}
