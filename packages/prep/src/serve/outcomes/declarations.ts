import {
  obj,
  string,
  value,
  type AnySchema,
  type InferReply,
  type ResponseDescription,
  type ForeignSchema,
} from "@prepkit/types";
import {
  asWhole,
  findFile,
  findPerCaller,
  forOutput,
  nodeOf,
  readBrand,
  resolved,
  setBrand,
  type Node,
  type NodeOf,
  type ForeignTypes,
} from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import { nodeOfAnySchema, type AppartsSchema } from "../../compat/apparts/schemas";
import {
  assertStatus,
  type DontRespond,
  type HttpCode,
  type HttpError,
  type HttpErrorWith,
} from "./outcomes";

const DECLARATION = Symbol.for("prepkit.response");

/** A `ResponseDescription` whose schemas are executable nodes, not their JSON descriptions. */
export interface Declared extends Omit<ResponseDescription, "body" | "data" | "headers"> {
  readonly body?: Node;
  readonly headers?: Node;
  readonly heartbeatMs?: number;
  /** For events that resume: after how long the stream is cut. */
  readonly maxAgeMs?: number | undefined;
  /** A resource gives it, not the handler itself. */
  readonly isOfResource?: boolean;
  /** The schema of an error's data. */
  readonly data?: Node | undefined;
}

/** An entry of `returns` that is not a plain 200. `Result` is what the handler gives for it. */
export interface ResponseSchema<Result = unknown> {
  readonly "~response": Result;
  /**
   * Markdown for the docs.
   * @example
   * httpErrorSchema(409, "Name is taken").description("Another user has this name.");
   */
  description(text: string): ResponseSchema<Result>;
}

/** An entry of `returns`. */
export type Returnable = Schemaish | ResponseSchema;

/** One of our schemas, or another library's. */
export type Schemaish = AnySchema | ForeignSchema | AppartsSchema;

export type ReplyOf<S> = S extends AnySchema
  ? InferReply<S>
  : S extends ForeignSchema
    ? ForeignTypes<S>["output"]
    : S extends AppartsSchema<infer Value>
      ? Value
      : undefined;

export function outputNodeOf(schema: unknown, what: string): Node {
  const node = forOutput(asWhole(nodeOfAnySchema(schema, what)));
  if (findFile(node))
    throw new TypeError(
      `${what} has a file(), which is for uploads. Use httpFileSchema() for a download.`,
    );
  return node;
}

/** An error may be sent before the caller is known, so nothing in it can depend on the caller. */
export function errorNodeOf(schema: unknown, what: string): Node {
  const node = outputNodeOf(schema, what);
  if (findPerCaller(node)) throw new TypeError(`${what} cannot have permission() or onDemand().`);
  return node;
}

export function responseSchema<Result>(
  declared: Omit<Declared, "source"> & Partial<Declared>,
): ResponseSchema<Result> {
  const schema = {
    description: (description: string) => responseSchema<Result>({ ...declared, description }),
  };
  // "~response" exists only for the compiler.
  return setBrand(schema, DECLARATION, declared) as ResponseSchema<Result>;
}

/**
 * Declares an `HttpError`, with the data that `with` gives it.
 * @example
 * returns: [user, httpErrorSchema(409, "Out of stock", obj({ left: int() }))]
 */
export function httpErrorSchema<
  const Status extends number,
  const Text extends string,
  Data extends Schemaish,
>(
  status: Status,
  error: Text,
  data: Data,
): ResponseSchema<HttpErrorWith<Status, Text, ReplyOf<NoInfer<Data>>>>;
/** Declares an `HttpError` with no data. */
export function httpErrorSchema<const Status extends number, const Text extends string>(
  status: Status,
  error: Text,
): ResponseSchema<HttpError<Status, Text>>;
export function httpErrorSchema(status: number, error: string, schema?: Schemaish): ResponseSchema {
  assertStatus(status, 400, "httpErrorSchema()");
  if (typeof error !== "string")
    throw new TypeError("httpErrorSchema() takes the error's text as its second argument.");
  const data =
    schema === undefined ? undefined : errorNodeOf(schema, "The data of httpErrorSchema()");
  const plain = nodeOf(
    obj({ error: value(error), description: string().optional() }),
  ) as NodeOf<"object">;
  const body = data ? { ...plain, keys: { ...plain.keys, data } } : plain;
  return responseSchema({ kind: "error", status, error, body, data });
}

/**
 * Declares an `HttpCode`, with its body and its headers if it has them.
 * @example
 * httpCodeSchema(201, user, { headers: obj({ Location: string() }) });
 */
export function httpCodeSchema<
  const Status extends number,
  Body extends Schemaish | undefined = undefined,
  Headers extends Schemaish | undefined = undefined,
>(
  status: Status,
  body?: Body,
  options: {
    /** The schema of the headers that the answer has. */
    headers?: Headers;
  } = {},
): ResponseSchema<HttpCode<Status, ReplyOf<NoInfer<Body>>, ReplyOf<NoInfer<Headers>>>> {
  assertStatus(status, 200, "httpCodeSchema()");
  const node = body === undefined ? undefined : outputNodeOf(body, "The body of httpCodeSchema()");
  const headers =
    options.headers && outputNodeOf(options.headers, "The headers of httpCodeSchema()");
  if (headers && findPerCaller(headers))
    throw new TypeError("A header cannot have permission() or onDemand().");
  if (headers && resolved(headers).type !== "object")
    throw new TypeError("The headers of httpCodeSchema() must be an obj() schema.");
  return responseSchema(
    node && !wire.hasNoBody(status)
      ? { kind: "json", status, body: node, headers }
      : { kind: "empty", status, headers },
  );
}

/**
 * Declares that the handler may write the response itself and return `DontRespond`.
 * @example
 * returns: [httpDontRespondSchema(302)] // for res.redirect()
 */
export function httpDontRespondSchema(status = 200): ResponseSchema<DontRespond> {
  assertStatus(status, 200, "httpDontRespondSchema()");
  return responseSchema({ kind: "manual", status });
}

/** What an entry of `returns` declares, if `httpErrorSchema` or the like has made it. */
export const declarationOf = (entry: unknown): Omit<Declared, "source"> | undefined =>
  readBrand(entry, DECLARATION) as Omit<Declared, "source"> | undefined;
