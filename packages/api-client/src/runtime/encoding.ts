export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    typeof part === "bigint" ? String(part) : part,
  );
}

/** A value as text for a URL, a header or a form: objects as JSON, dates as RFC 3339. */
export function toText(value: unknown): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  const json = toJson(value);
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
}

/** The entries that have a value, as text. */
export function textEntries(values: object = {}): [string, string][] {
  return Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, toText(value)]],
  );
}

/**
 * Sets a header. It replaces the platform's error for an invalid value, which would quote what may
 * be a credential.
 */
export function setHeader(headers: Headers, name: string, value: string): void {
  try {
    headers.set(name, value);
  } catch {
    throw new TypeError(`Invalid header ${name}.`);
  }
}

/** React Native's URLSearchParams takes an object, but no list of pairs. */
export const toSearchParams = (values: object): URLSearchParams =>
  new URLSearchParams(Object.fromEntries(textEntries(values)));

export function toSegment(value: unknown): string {
  const text = toText(value ?? "");
  // URL normalization removes these segments, however they are escaped, so the request would reach
  // another route.
  if (/^\.{0,2}$/.test(text))
    throw new TypeError('A path parameter cannot be missing, empty, "." or "..".');
  return encodeURIComponent(text);
}

/** Puts the values in place of `$1`, `$2` and so on. */
export function fillPlaceholders(url: string, values: readonly unknown[]): string {
  const used = new Set<number>();
  const filled = url.replace(/\$(\d+)/g, (placeholder, number: string) => {
    if (!(Number(number) - 1 in values))
      throw new TypeError(`${url} has no value for ${placeholder}.`);
    used.add(Number(number));
    return toSegment(values[Number(number) - 1]);
  });
  if (used.size < values.length)
    throw new TypeError(`${url} does not use all of its ${String(values.length)} values.`);
  return filled;
}

export function basicCredentials(user: string, password: string): string {
  // This gives the UTF-8 bytes without TextEncoder, which React Native long lacked.
  const bytes = encodeURIComponent(`${user}:${password}`).replace(/%(..)/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return `Basic ${btoa(bytes)}`;
}
