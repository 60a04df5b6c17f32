// Takes the JSON that a wrapped handler sends, on its way out. `res.json` ends in `res.send`, so that is where
// it is taken: after any envelope that the app adds, and before Express makes the ETag and the length.
import type { Response } from "express";
import { settingsOf } from "../../serve/response/json-style";

/** JSON that a handler has passed to `res`, and that is not sent yet. */
export interface SentJson {
  readonly text: string;
  readonly value: unknown;
  /** Sends this text in its place, in the way that the handler chose. */
  readonly send: (text: string) => void;
}

export interface CaptureListener {
  /** Whether JSON with the response's present status and headers is to be taken. */
  wantsJson(): boolean;
  /** Called once: with the JSON, or with nothing once another kind of answer has begun. */
  answered(json?: SentJson): void;
}

type Method = (this: Response, ...given: unknown[]) => unknown;
type Methods = Record<"json" | "send" | "write" | "end", Method>;

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
/** What `res.jsonp` puts around the JSON when the caller names a callback. */
const JSONP = /^(\/\*\*\/ typeof [\w$.[\]]* === 'function' && [\w$.[\]]*\()(.*)\);$/s;

/** Also finds a header that was given to `writeHead`, which `getHeader` may not know. */
function headerOf(res: Response, name: string): string | undefined {
  const { _header: head } = res as { _header?: string | null };
  return (
    res.getHeader(name)?.toString() ??
    (head ? new RegExp(`^${name}: (.*)`, "im").exec(head)?.[1] : undefined)
  );
}

function textOf(body: unknown, encoding?: unknown): string | undefined {
  if (typeof body === "string")
    return typeof encoding === "string"
      ? Buffer.from(body, encoding as BufferEncoding).toString()
      : body;
  return ArrayBuffer.isView(body)
    ? Buffer.from(body.buffer, body.byteOffset, body.byteLength).toString()
    : undefined;
}

/** Makes the headers that describe the old body describe the new one. Returns the text to send. */
function refit(res: Response, old: string, text: string): string {
  const [length, bytes] = [headerOf(res, "content-length"), Buffer.byteLength(text)];
  if (res.headersSent) {
    if (length === undefined) return text;
    if (bytes > Number(length))
      throw new TypeError("The checked JSON is longer than the Content-Length of writeHead().");
    return text + " ".repeat(Number(length) - bytes);
  }
  if (length !== undefined) res.setHeader("Content-Length", bytes);
  const etagOf = settingsOf(res.req)["etag fn"] as ((body: Buffer) => string) | undefined;
  if (etagOf && res.getHeader("ETag") === etagOf(Buffer.from(old)))
    res.setHeader("ETag", etagOf(Buffer.from(text)));
  return text;
}

/** Watches one response. Its methods stay replaced, since later code may have wrapped them in turn. */
export class Capture {
  /** While the JSON is held, the first answer stands, and whatever else the handler writes is ignored. */
  phase: "watching" | "holding" | "released" = "watching";
  private readonly res: Response;
  private readonly listener: CaptureListener;
  /** `res.json` keeps a Content-Type that is already set, so the type alone does not tell. */
  private isInJson = false;

  constructor(res: Response, listener: CaptureListener) {
    this.res = res;
    this.listener = listener;
    // The named stores are quicker than `wrapMethod`, and its warning about function literals holds here too.
    const methods = res as unknown as Methods;
    const { json, send, write, end } = methods;
    methods.json = this.json.bind(this, json);
    methods.send = this.send.bind(this, send);
    methods.write = this.write.bind(this, write);
    methods.end = this.end.bind(this, end);
  }

  private json(json: Method, ...given: unknown[]): unknown {
    this.isInJson = true;
    try {
      return json.apply(this.res, given);
    } finally {
      this.isInJson = false;
    }
  }

  private send(send: Method, ...given: unknown[]): unknown {
    return this.takeSent(send, given[0]) ? this.res : send.apply(this.res, given);
  }

  private write(write: Method, ...given: unknown[]): unknown {
    return this.phase === "holding" || this.pass(write, given);
  }

  private end(end: Method, ...given: unknown[]): unknown {
    return this.takeEnd(end, given) ? this.res : this.pass(end, given);
  }

  private pass(method: Method, given: unknown[]): unknown {
    const result = method.apply(this.res, given);
    if (this.phase === "watching") {
      this.phase = "released";
      this.listener.answered();
    }
    return result;
  }

  private hasJsonType(): boolean {
    const { res } = this;
    return (
      JSON_TYPE.test(headerOf(res, "content-type") ?? "") && !headerOf(res, "content-encoding")
    );
  }

  /** Hands the text to the listener if that wants it. Text that is no JSON passes, whatever its type says. */
  private take(text: string | undefined, send: SentJson["send"]): boolean {
    if (!text || !this.listener.wantsJson()) return false;
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      return false;
    }
    this.phase = "holding";
    this.listener.answered({ text, value, send });
    return true;
  }

  private takeSent(send: Method, body: unknown): boolean {
    const { res, phase } = this;
    if (phase !== "watching") return phase === "holding";
    if (res.headersSent) return false;
    const [, call, padded] = (typeof body === "string" && JSONP.exec(body)) || [];
    if (call)
      return this.take(padded, (text) => {
        const escaped = text.replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
        send.call(res, `${call}${escaped});`);
      });
    if (!this.isInJson && !this.hasJsonType()) return false;
    return this.take(textOf(body), (text) => {
      send.call(res, typeof body === "string" ? text : Buffer.from(text));
    });
  }

  private takeEnd(end: Method, given: unknown[]): boolean {
    const { res, phase } = this;
    if (phase !== "watching") return phase === "holding";
    const old = this.hasJsonType() ? textOf(given[0], given[1]) : undefined;
    return this.take(old, (text) => {
      const callback = given.find((one) => typeof one === "function");
      end.apply(res, text === old ? given : [refit(res, old ?? "", text), "utf8", callback]);
    });
  }
}
