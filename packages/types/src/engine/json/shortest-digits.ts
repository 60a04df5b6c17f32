// Finds the shortest digits that round-trip a double: the same as `String(number)` gives, in a fraction of the
// time.

const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${String(exponent)}`));
/**
 * The sums below are accurate to 1e-7. If a comparison is closer than this margin, the caller falls back to
 * `String()`.
 */
const MARGIN = 1e-5;

const bits = new DataView(new ArrayBuffer(8));

/**
 * The result of `findDigits`: 17 digits, split into the upper nine and lower eight. `decimals` places follow
 * the point.
 */
export const digits = { upper: 0, lower: 0, decimals: 0 };

/** The upper 26 bits of a number's mantissa. Products of such halves are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** The rounding error of `product = a * b`, by Dekker's method. */
function roundingError(product: number, a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * Stores the shortest digits of `size` in `digits`, padded with trailing zeros. Returns false if it cannot be
 * sure of them.
 */
export function findDigits(size: number): boolean {
  if (size < 1e-5 || size >= 1e15) return false;
  bits.setFloat64(0, size);
  const exponentBits = bits.getInt32(0) & 0x7ff00000;
  bits.setInt32(0, exponentBits);
  bits.setInt32(4, 0);
  const powerOfTwo = bits.getFloat64(0);
  // A power of two is nearer to the double below it than to the one above, and the search assumes equal gaps.
  if (powerOfTwo === size) return false;
  // Scaled to 17 digits. 1233 / 4096 is the decimal logarithm of two.
  let decimals = 16 - ((((exponentBits >> 20) - 1023) * 1233) >> 12);
  if (size * (POWERS[decimals] as number) >= 1e17) decimals--;
  const scale = POWERS[decimals] as number;
  const scaled = size * scale;
  const upper = Math.floor(scaled / 1e8);
  const rest = scaled - upper * 1e8 + roundingError(scaled, size, scale);
  // Half the gap between doubles, scaled: any decimal nearer than this parses to the same double. It is from
  // 0.55 to 11.1.
  const halfGap = powerOfTwo * 2 ** -53 * scale;
  for (let step = 100; step >= 1; step /= 10) {
    const lower = Math.floor(rest / step + 0.5) * step;
    const distance = Math.abs(lower - rest);
    if (distance > halfGap + MARGIN) continue;
    const isClose = distance > halfGap - MARGIN || distance > step / 2 - MARGIN;
    if (isClose || lower < 0 || lower >= 1e8 || upper < 1e8 || upper >= 1e9) return false;
    digits.upper = upper | 0;
    digits.lower = lower | 0;
    digits.decimals = decimals;
    return true;
  }
  return false;
}
