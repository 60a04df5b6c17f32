/** Sets an own key. Plain assignment to `__proto__` would change the prototype instead. */
export function setKey<Value>(target: Record<string, Value>, key: string, value: Value): void {
  if (key === "__proto__") {
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else {
    target[key] = value;
  }
}

export function ownValue<Value>(
  source: Readonly<Record<string, Value>>,
  key: string,
): Value | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}

export function mapValues<From, To>(
  source: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  const result: Record<string, To> = {};
  for (const key of Object.keys(source)) setKey(result, key, change(source[key] as From, key));
  return result;
}

export function withoutUndefined<Source extends object>(source: Source): Source {
  const result: Record<string, unknown> = {};
  for (const key of Object.keys(source)) {
    const value = (source as Record<string, unknown>)[key];
    if (value !== undefined) setKey(result, key, value);
  }
  // Only keys whose type allows undefined are gone.
  return result as Source;
}

/** Whether this is an object that holds its data in keys: no array, Date, Map or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return (
    Object.getPrototypeOf(value) === Object.prototype ||
    Object.prototype.toString.call(value) === "[object Object]"
  );
}

/** Works for dates from other realms too. */
export function isDate(value: unknown): value is Date {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Date]";
}
