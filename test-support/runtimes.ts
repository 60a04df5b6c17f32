/** What React Native's FormData does: it keeps any part as it is, and cannot be iterated. */
class NativeFormData {
  parts = [];
  append(key, value) {
    this.parts.push([key, value]);
  }
  getParts() {
    return this.parts;
  }
}

class NativeSearchParams extends URLSearchParams {
  constructor(values) {
    if (Array.isArray(values)) throw new TypeError("React Native takes only an object here.");
    super(values);
  }
}

const SAFARI_16 = [
  [AbortSignal, "any"],
  [URL, "canParse"],
  [Promise, "withResolvers"],
  [Array, "fromAsync"],
  [Object, "groupBy"],
  [Response.prototype, "bytes"],
  [Blob.prototype, "bytes"],
  [Headers.prototype, "getSetCookie"],
  [URLSearchParams.prototype, "size"],
];

/** For each runtime, the members that it lacks or has in a poorer form: [parent, name, replacement]. */
const RUNTIMES = {
  "Safari 16": SAFARI_16,
  "React Native": [
    ...SAFARI_16,
    [AbortSignal, "timeout"],
    [AbortSignal, "abort"],
    [AbortSignal.prototype, "throwIfAborted"],
    [AbortSignal.prototype, "reason"],
    ...["TextEncoder", "TextDecoder", "ReadableStream", "structuredClone", "DOMException"].map(
      (name) => [globalThis, name],
    ),
    [globalThis, "FormData", NativeFormData],
    [globalThis, "URLSearchParams", NativeSearchParams],
  ],
};

/** Takes those members away until the test file ends. Call it before the client is loaded. */
export function imitate(runtime) {
  for (const [parent, name, value] of RUNTIMES[runtime]) {
    const own = Object.getOwnPropertyDescriptor(parent, name);
    if (!own) continue;
    Object.defineProperty(parent, name, { value, configurable: true });
    afterAll(() => void Object.defineProperty(parent, name, own));
  }
}
