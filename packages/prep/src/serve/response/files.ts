import { matchesMediaType } from "@prepkit/types/internal";
import type { Request, Response } from "express";
import types from "node:util/types";
import { loadContentDisposition } from "../server-libraries.cjs";
import { responseSchema, type Declared, type ResponseSchema } from "../outcomes/declarations";
import { brandOutcome } from "../outcomes/outcomes";
import { isAsyncIterable, Pump } from "./pump";
import { sendBody } from "./send";

export type FileContent =
  string | Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** The options of `HttpFile`. */
export interface HttpFileOptions {
  /** What the client saves it as. Any text is safe here. */
  name?: string;
  /** By default the Blob's own type, or else the declared one. */
  type?: string;
  /** The length of a stream, if it is known. */
  size?: number;
  /** Lets a browser show it instead of saving it. Do not use it for HTML or SVG that users sent. */
  inline?: boolean;
}

/**
 * A download, from bytes or a stream.
 * @example
 * return new HttpFile(createReadStream(path), { name: "report.csv" });
 */
export class HttpFile {
  declare readonly "~outcome": "file";
  /** The bytes, text or stream to send. */
  readonly content: FileContent;
  /** The file's name, type and so on. */
  readonly options: HttpFileOptions;

  constructor(content: FileContent, options: HttpFileOptions = {}) {
    this.content = content;
    this.options = options;
    // A stream that fails to open before it is read would otherwise end the process.
    (content as Partial<NodeJS.EventEmitter>).on?.("error", () => undefined);
  }
}
brandOutcome(HttpFile.prototype, "file");

/**
 * Declares an `HttpFile` of a media type, such as `text/csv` or `image/*`.
 * @example
 * prepare({ hasAccess: anybody, returns: [httpFileSchema("text/csv")] }, () => new HttpFile("id,name", { name: "users.csv" }));
 */
export function httpFileSchema(type = "application/octet-stream"): ResponseSchema<HttpFile> {
  if (!/^[\w*.+-]+\/[\w*.+-]+$/.test(type))
    throw new TypeError('httpFileSchema() takes a media type, such as "text/csv" or "image/*".');
  return responseSchema({ kind: "file", status: 200, mediaType: type.toLowerCase() });
}

function dispositionOf(name: string | undefined, isInline: boolean | undefined): string {
  // A lone surrogate cannot be encoded, and bidirectional control characters can disguise a file
  // extension.
  const safe = name?.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}/\\]/gu, "_");
  return loadContentDisposition()(safe === "" ? undefined : safe, {
    type: isInline ? "inline" : "attachment",
    fallback: safe?.replace(/[^ -~]|%/gu, "_"),
  });
}

/** `declared` is undefined where any type may be sent. */
function typeOf(given: string | undefined, declared: readonly string[] | undefined): string {
  const type = given ?? declared?.find((one) => !one.includes("*")) ?? "application/octet-stream";
  if (!declared || matchesMediaType(declared, type)) return type;
  if (declared.includes("application/octet-stream")) return "application/octet-stream";
  throw new TypeError(
    `The file's type is not declared. Add httpFileSchema(${JSON.stringify(type)}) to returns.`,
  );
}

const toBuffer = (content: string | Uint8Array): Buffer =>
  typeof content === "string"
    ? Buffer.from(content)
    : Buffer.from(content.buffer, content.byteOffset, content.byteLength);

interface FileContext {
  readonly req: Request;
  readonly res: Response;
  readonly log: (error: unknown) => void;
}

async function sendStream(
  { req, res }: FileContext,
  pump: Pump<Uint8Array | string>,
  size: number | undefined,
  setFileHeaders: () => void,
): Promise<void> {
  if (req.fresh) {
    res.status(304).removeHeader("Content-Type");
    res.end();
    return;
  }
  // A source that cannot be opened fails here, while a proper 500 is still possible.
  let next = await pump.next();
  setFileHeaders();
  if (size !== undefined) res.setHeader("Content-Length", size);
  let sent = 0;
  for (; next && req.method !== "HEAD"; next = await pump.next()) {
    if ((sent += Buffer.byteLength(next.item)) > (size ?? Infinity)) break;
    pump.write(next.item);
  }
  if (sent !== (size ?? sent) && req.method !== "HEAD" && !res.destroyed)
    throw new TypeError("The file's stream does not have the size that was given for it.");
  res.end();
}

/** Checks a file against the declaration, and returns the function that sends it. */
export function prepareFile(
  context: FileContext,
  { content, options }: HttpFile,
  declared: readonly Declared[] | undefined,
): () => Promise<void> {
  const { req, res, log } = context;
  const isWhole = typeof content === "string" || types.isUint8Array(content);
  const blob =
    isWhole || isAsyncIterable(content) ? undefined : (content as Blob & { name?: string });
  // Made first, so that the source is closed whatever fails below.
  const pump = isWhole
    ? undefined
    : new Pump((blob?.stream() ?? content) as AsyncIterable<Uint8Array | string>, res, log);
  const type = typeOf(
    options.type ?? (blob?.type === "" ? undefined : blob?.type),
    declared?.flatMap(({ mediaType }) => mediaType ?? []),
  );
  const setFileHeaders = (): void => {
    res.setHeader(
      "Content-Type",
      typeof content === "string" && !type.includes(";") ? `${type}; charset=utf-8` : type,
    );
    res.setHeader("Content-Disposition", dispositionOf(options.name ?? blob?.name, options.inline));
    res.setHeader("X-Content-Type-Options", "nosniff");
  };
  return async () => {
    if (pump) return sendStream(context, pump, blob?.size ?? options.size, setFileHeaders);
    setFileHeaders();
    sendBody(req, res, toBuffer(content as string | Uint8Array));
  };
}
