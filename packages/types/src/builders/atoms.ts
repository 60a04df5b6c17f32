import type { AtomType } from "../definition/definition";
import { DEFAULT_FILE_SIZE } from "../definition/node";
import { schemaFor } from "./chain";
import type { Schema } from "./schema";

function text(type: AtomType): Schema<string> {
  return schemaFor({ type });
}

/**
 * A safe integer.
 * @example
 * int().min(1).max(100);
 */
export const int = (): Schema<number> => schemaFor({ type: "int" });
/**
 * A finite number.
 * @example
 * float().gt(0).max(1);
 */
export const float = (): Schema<number> => schemaFor({ type: "float" });
/**
 * `true` or `false`. In a query or a form, also 1, 0, on and off.
 * @example
 * boolean().default(false);
 */
export const boolean = (): Schema<boolean> => schemaFor({ type: "boolean" });
/**
 * Any text, the empty one too.
 * @example
 * string().trim().min(1).max(100);
 */
export const string = (): Schema<string> => text("string");
/**
 * One or more hexadecimal digits, in either case.
 * @example
 * hex().min(64).max(64);
 */
export const hex = (): Schema<string> => text("hex");
/**
 * A UUID of any version (RFC 9562).
 * @example
 * obj({ id: uuid() });
 */
export const uuid = (): Schema<string> => text("uuid");
/**
 * A UUID of version 4, the random kind.
 * @example
 * obj({ id: uuidv4() });
 */
export const uuidv4 = (): Schema<string> => text("uuidv4");
/**
 * Padded base64 (RFC 4648).
 * @example
 * obj({ thumbnail: base64() });
 */
export const base64 = (): Schema<string> => text("base64");
/**
 * A mailbox as RFC 5321 defines it.
 * @example
 * email().trim().toLowerCase();
 */
export const email = (): Schema<string> => text("email");
/**
 * A phone number that starts with `+` or `00` and its country code.
 * @example
 * phoneISD().parse("+12025550123");
 */
export const phoneISD = (): Schema<string> => text("phoneISD");
/**
 * Text such as `2026-12-25` (RFC 3339).
 * @example
 * isoDate().parse("2026-03-01");
 */
export const isoDate = (): Schema<string> => text("isoDate");
/**
 * Text such as `2026-12-25T15:00:00Z` (RFC 3339).
 * @example
 * isoDateTime().parse("2026-03-01T12:00:00Z");
 */
export const isoDateTime = (): Schema<string> => text("isoDateTime");
/**
 * Text such as `15:00:00+01:00` (RFC 3339).
 * @example
 * isoTime().parse("09:30:00Z");
 */
export const isoTime = (): Schema<string> => text("isoTime");
/**
 * A `Date` in code, RFC 3339 text on the wire.
 * @example
 * date().parse("2026-03-01T12:00:00Z"); // A Date
 */
export const date = (): Schema<Date, string> => schemaFor({ type: "date" });
/**
 * A `bigint` in code, decimal text on the wire.
 * @example
 * bigint().parse("9007199254740993"); // 9007199254740993n
 */
export const bigint = (): Schema<bigint, string> => schemaFor({ type: "bigint" });
/**
 * Only null. To allow null beside another type, chain `nullable()`.
 * @example
 * obj({ next: nill() });
 */
export const nill = (): Schema<null> => schemaFor({ type: "null" });
/**
 * Any value but undefined. It is passed on as it is.
 * @example
 * obj({ metadata: any() });
 */
export const any = (): Schema => schemaFor({ type: "/" });

/**
 * An identifier.
 * @example
 * id("int"); id("UUIDv4"); id(/^usr_\w+$/);
 */
export function id(kind: "int"): Schema<number>;
export function id(kind: "string" | "UUIDv4" | RegExp): Schema<string>;
export function id(kind: string | RegExp): Schema<number> | Schema<string> {
  if (kind === "int") return int().semantic("id");
  if (kind === "string") return string().semantic("id");
  if (kind === "UUIDv4") return uuidv4().semantic("id");
  if (typeof kind === "object") return string().pattern(kind).semantic("id");
  throw new TypeError('id() takes "int", "string", "UUIDv4" or a RegExp.');
}

/** The options of `file`. */
export interface FileOptions {
  /** In bytes. 10 MiB by default. */
  maxSize?: number;
  /** Such as `image/png` or `image/*`. The client states a file's type, so it is no proof of the content. */
  types?: readonly string[];
}

/**
 * An uploaded file, as a field of a body or in an array that is one.
 * @example
 * body: obj({ title: string(), photo: file({ maxSize: 5_000_000, types: ["image/*"] }) })
 */
export function file({ maxSize = DEFAULT_FILE_SIZE, types }: FileOptions = {}): Schema<
  File,
  Blob,
  never
> {
  if (!Number.isSafeInteger(maxSize) || maxSize < 0)
    throw new TypeError("maxSize must be a number of bytes.");
  if (types && (types.length === 0 || !types.every((type) => type.includes("/"))))
    throw new TypeError('types must list media types, such as "image/png".');
  return schemaFor({
    type: "file",
    max: maxSize,
    ...(types && { mediaTypes: types.map((type) => type.toLowerCase()) }),
  });
}
