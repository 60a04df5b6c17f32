/**
 * Reads the value stored under a brand. Brands are `Symbol.for` keys, so two loaded copies of this package
 * agree on them and JSON cannot forge one.
 */
export function readBrand(value: unknown, brand: symbol): unknown {
  const canHold = (typeof value === "object" && value !== null) || typeof value === "function";
  return canHold ? (value as Record<symbol, unknown>)[brand] : undefined;
}

export function setBrand<Target extends object>(
  target: Target,
  brand: symbol,
  content: unknown,
): Target {
  return Object.defineProperty(target, brand, { value: content });
}
