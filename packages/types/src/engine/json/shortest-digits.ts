// The fewest digits that give a double back, as `String(number)` has them, in a fraction of its time.

const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${String(exponent)}`));
/** The sums below are right to 1e-7. A decision that is closer than this is left to the engine. */
const MARGIN = 1e-5;

const bits = new DataView(new ArrayBuffer(8));

/** The result of `findDigits`: nine digits and eight more, of which `decimals` stand after the point. */
export const digits = { upper: 0, lower: 0, decimals: 0 };

/** The upper 26 bits of a number's mantissa. Products of such halves are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** What rounding took from `a * b`, by Dekker's method. */
function lostFrom(product: number, a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Fills `digits`, with zeros at the end. It gives false where it cannot be sure. */
export function findDigits(size: number): boolean {
  if (size < 1e-5 || size >= 1e15) return false;
  bits.setFloat64(0, size);
  const exponentBits = bits.getInt32(0) & 0x7ff00000;
  bits.setInt32(0, exponentBits);
  bits.setInt32(4, 0);
  const powerOfTwo = bits.getFloat64(0);
  // Such a number is nearer to its lower neighbour than to its upper one.
  if (powerOfTwo === size) return false;
  // Scaled to 17 digits. 1233 / 4096 is the decimal logarithm of two.
  let decimals = 16 - ((((exponentBits >> 20) - 1023) * 1233) >> 12);
  if (size * (POWERS[decimals] as number) >= 1e17) decimals--;
  const scale = POWERS[decimals] as number;
  const scaled = size * scale;
  const upper = Math.floor(scaled / 1e8);
  const rest = scaled - upper * 1e8 + lostFrom(scaled, size, scale);
  // All that is nearer than this is read as the same double. It is from 0.55 to 11.1.
  const reach = powerOfTwo * 2 ** -53 * scale;
  for (let step = 100; step >= 1; step /= 10) {
    const lower = Math.floor(rest / step + 0.5) * step;
    const distance = Math.abs(lower - rest);
    if (distance > reach + MARGIN) continue;
    const isClose = distance > reach - MARGIN || distance > step / 2 - MARGIN;
    if (isClose || lower < 0 || lower >= 1e8 || upper < 1e8 || upper >= 1e9) return false;
    digits.upper = upper | 0;
    digits.lower = lower | 0;
    digits.decimals = decimals;
    return true;
  }
  return false;
}
