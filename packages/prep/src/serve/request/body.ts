import { Readable } from "node:stream";
import type { BodyFormat } from "@prepkit/types";
import {
  finderOf,
  isRecord,
  kindsOf,
  mayBeAbsent,
  nullMeansAbsent,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import type { Request, Response } from "express";
import { unsupportedMedia } from "../outcomes/built-in";
import {
  brokenJson,
  bytesReader,
  decodeText,
  hasBody,
  overLimit,
  type BytesListener,
} from "./bytes";
import { bufferedBytes, multerFiles } from "./earlier-upload";
import { readMediaType, type MediaType } from "./media-type";
import { fileLimitsOf, readMultipart, type MultipartPlan } from "./multipart";
import { Spool } from "./spool";
import { assertFinite, isTooDeep, mayBeTooDeep, tooDeep } from "./nesting";
import { fieldFor, formOf, readUrlEncoded, TextField, toText } from "./text-fields";
import { TextConverter } from "./text-values";

export interface BodyListener {
  bodyRead(value: unknown): void;
  fail(error: unknown): void;
  /** Runs a task once the response is over and the handler has ended. */
  afterwards(task: () => Promise<void>): void;
}

const findUnchecked = finderOf(({ type, unknownKeys }) => type === "/" || unknownKeys === "loose");

function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    if (text.trim() === "") return undefined;
    throw brokenJson();
  }
  if (mayBeTooDeep(text) && isTooDeep(value)) throw tooDeep("body");
  return value;
}

/** Turns what `express.urlencoded()` made back into text fields. */
function addParsedValue(field: TextField | undefined, value: unknown): void {
  if (typeof value === "string") field?.values.push(value);
  else if (Array.isArray(value) && value.every((item) => typeof item === "string"))
    for (const item of value) addParsedValue(field?.child(""), item);
  else if (Array.isArray(value) || (isRecord(value) && typeof value.toJSON !== "function"))
    for (const [key, member] of Object.entries(value)) addParsedValue(field?.child(key), member);
  else if (value !== undefined && value !== null) field?.values.push(toText(value));
}

/** Reads an endpoint's body, or takes it from a parser that came first. */
export class BodyReader {
  readonly accepts: readonly BodyFormat[];
  private readonly node: Node;
  private readonly limit: number;
  private readonly dropsNull: boolean;
  private readonly hasUncheckedParts: boolean;
  private readonly files: MultipartPlan["files"];
  private readonly readBytes: ReturnType<typeof bytesReader>;
  private knownForm: NodeOf<"object"> | undefined;
  private readonly converter = new TextConverter("body");

  constructor(node: Node, accepts: readonly BodyFormat[], limit: number, dropsNulls: boolean) {
    this.dropsNull = dropsNulls && nullMeansAbsent(node);
    this.node = node;
    this.accepts = accepts;
    this.limit = limit;
    this.hasUncheckedParts = findUnchecked(node) !== undefined;
    this.files = fileLimitsOf(node);
    this.readBytes = bytesReader(limit);
  }

  /**
   * Reads the body and passes it to the listener. An error that the headers alone reveal, such as a
   * 413 or 415, is thrown synchronously.
   */
  read(req: Request, res: Response, listener: BodyListener): void {
    const { headers } = req;
    const length = Number(headers["content-length"] ?? 0);
    if (!hasBody(req)) {
      const isText =
        this.accepts.includes("text") && readMediaType(headers["content-type"]).format === "text";
      listener.bodyRead(isText ? this.fromText("") : this.settle(undefined));
      return;
    }
    const type = readMediaType(headers["content-type"]);
    if (!type.format || !this.accepts.includes(type.format)) {
      throw unsupportedMedia.create(
        `Send the body as ${this.accepts.map((format) => wire.mediaTypes[format]).join(" or ")}.`,
      );
    }
    const upload = type.format === "multipart" ? this.readUpload(req, listener) : undefined;
    if (upload) {
      upload
        .then((root) => {
          listener.bodyRead(this.fromFields(root));
        })
        .catch((error: unknown) => {
          listener.fail(error);
        });
      return;
    }
    if (length > this.limit && headers["content-encoding"] === undefined)
      throw overLimit(this.limit);
    if (req.readableDidRead || req.readableEnded) {
      listener.bodyRead(this.adopt(req, type));
      return;
    }
    this.readBytes(req, res, new BodyParsingListener(this, type, listener));
  }

  /**
   * The last step before validation. A missing body counts as `{}` where an object is required, so
   * that defaults apply and missing keys are named.
   */
  settle(value: unknown): unknown {
    if (this.hasUncheckedParts) assertFinite(value, "body");
    if (value !== undefined) return value === null && this.dropsNull ? undefined : value;
    return !mayBeAbsent(this.node, "input") &&
      this.node.type !== "/" &&
      kindsOf(this.node).includes("object")
      ? {}
      : undefined;
  }

  /** For tests: what reading a body with this text, or a form with these fields, would give. */
  convert(sent: string | readonly (readonly [string, string | Blob])[]): unknown {
    if (typeof sent === "string") return this.fromText(sent);
    const root = new TextField();
    for (const [key, value] of sent) fieldFor(root, this.form, key, "body")?.values.push(value);
    return this.fromFields(root);
  }

  /** Undefined where an earlier parser has left all that the schema asks for in `req.body`. */
  private readUpload(req: Request, listener: BodyListener): Promise<TextField> | undefined {
    const bytes = req.readableDidRead ? bufferedBytes(req) : undefined;
    if (req.readableDidRead && !bytes)
      return this.files.size > 0 ? this.adoptUpload(req) : undefined;
    if (req.headers["content-encoding"])
      throw unsupportedMedia.create("Send a multipart form without a Content-Encoding.");
    const spool = new Spool();
    listener.afterwards(() => spool.discard());
    const plan = { form: this.form, files: this.files, limit: this.limit };
    return readMultipart(bytes ? Readable.from(bytes) : req, req.headers, plan, spool);
  }

  private async adoptUpload(req: Request): Promise<TextField> {
    if (isTooDeep(req.body)) throw tooDeep("body");
    const root = this.toTextFields(req.body);
    for (const [key, file] of await multerFiles(req))
      fieldFor(root, this.form, key, "body")?.values.push(file);
    return root;
  }

  parse(bytes: Buffer, { format, charset }: MediaType): unknown {
    const text = decodeText(bytes, charset);
    if (format === "text") return this.fromText(text);
    return format === "json"
      ? this.settle(parseJson(text))
      : this.fromFields(readUrlEncoded(text, this.form, "body"));
  }

  private adopt(req: Request, type: MediaType): unknown {
    const body: unknown = req.body;
    if (Buffer.isBuffer(body)) return this.parse(body, type);
    if (isTooDeep(body)) throw tooDeep("body");
    // Content-Length did not tell the size of a compressed or chunked body, and the bytes are gone.
    const isUnmeasured =
      req.headers["content-encoding"] !== undefined || req.headers["content-length"] === undefined;
    if (isUnmeasured && body !== undefined && Buffer.byteLength(JSON.stringify(body)) > this.limit)
      throw overLimit(this.limit);
    if (type.format === "text" && typeof body === "string") return this.fromText(body);
    if (type.format === "json" || type.format === "text" || !isRecord(body))
      return this.settle(body);
    return this.fromFields(this.toTextFields(body));
  }

  private toTextFields(body: unknown): TextField {
    const root = new TextField();
    for (const [key, value] of Object.entries(isRecord(body) ? body : {}))
      addParsedValue(fieldFor(root, this.form, key, "body"), value);
    return root;
  }

  /** The object schema for forms. Set-up has checked that a body which accepts forms has one. */
  private get form(): NodeOf<"object"> {
    return (this.knownForm ??= formOf(this.node) as NodeOf<"object">);
  }

  /** Text is read by the schema, as in a query. So an object can arrive as JSON under text/plain, as beacons send it. */
  private fromText(text: string): unknown {
    return this.settle(this.converter.single(this.node, text));
  }

  private fromFields(root: TextField): unknown {
    return root.children ? this.converter.field(this.node, root) : {};
  }
}

/** Parses a body once its bytes are there. A class is cheaper for each request than two closures. */
class BodyParsingListener implements BytesListener {
  private readonly reader: BodyReader;
  private readonly type: MediaType;
  private readonly listener: BodyListener;

  constructor(reader: BodyReader, type: MediaType, listener: BodyListener) {
    this.reader = reader;
    this.type = type;
    this.listener = listener;
  }

  received(bytes: Buffer): void {
    try {
      this.listener.bodyRead(this.reader.parse(bytes, this.type));
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    this.listener.fail(error);
  }
}
