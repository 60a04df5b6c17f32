import { AsyncResource } from "node:async_hooks";
import type bodyParser from "body-parser";
import type { Request, Response } from "express";
import { tooLarge, unreadable, unsupportedMedia } from "../outcomes/built-in";
import type { HttpError } from "../outcomes/outcomes";
import { loadBodyParser } from "../server-libraries.cjs";

/**
 * Is called when reading ends. It is not called if the client disconnects, since there is nobody to
 * respond to.
 */
export interface BytesListener {
  readonly received: (bytes: Buffer) => void;
  readonly fail: (error: unknown) => void;
}

/** Whether the headers announce any bytes. */
export const hasBody = ({ headers }: Pick<Request, "headers">): boolean =>
  Number(headers["content-length"] ?? 0) !== 0 || headers["transfer-encoding"] !== undefined;

export function overLimit(limit: unknown): HttpError {
  return tooLarge.create(
    typeof limit === "number" ? `The limit is ${String(limit)} bytes.` : undefined,
  );
}

export const brokenJson = (): HttpError => unreadable("body", "Expected complete, valid JSON");
export const cutShort = (): HttpError =>
  unreadable("body", "Expected as many bytes as Content-Length says");
export const unknownCharset = (): HttpError =>
  unsupportedMedia.create("The charset is not supported. Send UTF-8.");

/** Our answer to an error of body-parser, whose types its manual lists. Undefined for any other error. */
export function fromParserError(error: unknown): HttpError | undefined {
  const { type, limit, status, code } = (error ?? {}) as Record<string, unknown>;
  switch (type) {
    case "entity.too.large":
      return overLimit(limit);
    case "parameters.too.many":
      return tooLarge.create("The form has too many fields.");
    case "entity.parse.failed":
      return brokenJson();
    case "querystring.parse.rangeError":
      return unreadable("body", "Expected less nesting", "depth");
    case "charset.unsupported":
      return unknownCharset();
    case "encoding.unsupported":
      return unsupportedMedia.create(
        "The Content-Encoding is not supported. Use gzip or deflate, or none.",
      );
    case "request.aborted":
    case "request.size.invalid":
      return cutShort();
    default:
      return status === 400 && typeof code === "string" && /^(?:Z_|ERR__ERROR_|ZSTD_)/.test(code)
        ? unreadable("body", "Expected bytes that fit the Content-Encoding")
        : undefined;
  }
}

const NO_CHUNKS: Buffer[] = [];

function readPlain(req: Request, limit: number, listener: BytesListener): void {
  let chunks: Buffer[] = NO_CHUNKS;
  let size = 0;
  // A request's events come from the socket, outside whatever AsyncLocalStorage earlier middleware entered.
  const context = new AsyncResource("prepkit.body");
  req.on("data", (chunk: Buffer) => {
    if (size > limit) return;
    size += chunk.length;
    if (size > limit) context.runInAsyncScope(listener.fail, listener, overLimit(limit));
    else if (chunks === NO_CHUNKS) chunks = [chunk];
    else chunks.push(chunk);
  });
  req.on("end", () => {
    if (size > limit) return;
    const bytes = chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks, size);
    context.runInAsyncScope(listener.received, listener, bytes);
  });
  // Earlier middleware may have paused the request.
  req.resume();
}

/** Makes the function that collects a body of at most `limit` bytes, counted after decompression. */
export function bytesReader(
  limit: number,
): (req: Request, res: Response, listener: BytesListener) => void {
  let inflate: ReturnType<typeof bodyParser.raw> | undefined;
  return (req, res, listener) => {
    if (req.headers["content-encoding"] === undefined) {
      readPlain(req, limit, listener);
      return;
    }
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Express types its request as an interface
    (inflate ??= loadBodyParser().raw({ type: () => true, limit }))(req, res, (error?: unknown) => {
      if (error) listener.fail(fromParserError(error) ?? error);
      else listener.received(Buffer.isBuffer(req.body) ? req.body : Buffer.alloc(0));
    });
  };
}

function decoderFor(charset: string, bytes: Buffer): InstanceType<typeof TextDecoder> {
  // A byte-order mark says more than the header does, which a client often sets without looking at the file.
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  const isBigEndian = mark === 0xfeff || (charset === "utf-16" && mark < 0x100);
  try {
    return new TextDecoder(isBigEndian ? "utf-16be" : mark === 0xfffe ? "utf-16le" : charset, {
      fatal: true,
    });
  } catch {
    throw unknownCharset();
  }
}

/** Decodes strictly, and drops a byte-order mark. */
export function decodeText(bytes: Buffer, charset: string): string {
  if (charset === "utf-8" && bytes[0] !== 0xef) {
    const text = bytes.toString();
    // This character takes the place of bytes that are not UTF-8.
    if (!text.includes("\uFFFD")) return text;
  }
  const decoder = decoderFor(charset, bytes);
  try {
    return decoder.decode(bytes);
  } catch {
    throw unreadable("body", `Expected text in the encoding ${decoder.encoding.toUpperCase()}`);
  }
}
