// Wire format rules that the server shares with everything generated from an API description.
import type { Node } from "../definition/node";
import type { BodyFormat } from "./description";

/** The `bodyLimit` of a route that sets none. */
export const DEFAULT_BODY_LIMIT: number = 1024 * 1024;

/** The most files allowed in an array of files that has no `max()`. */
export const DEFAULT_MAX_FILES = 20;

/**
 * The error text of the 400 for a request that does not match its schema. The misspelling is part of the wire
 * format.
 */
export const MISMATCH = "Fieldmissmatch";

export const mediaTypes: Record<BodyFormat, string> = {
  json: "application/json",
  form: "application/x-www-form-urlencoded",
  multipart: "multipart/form-data",
  text: "text/plain",
};

export function hasNoBody(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
}

/** Whether no value of the node has a comma, so that `1,2,3` in a path can be a list. */
export function isCommaSafe(node: Node): boolean {
  return ["int", "float", "bigint", "boolean", "uuid", "uuidv4", "hex", "isoDate"].includes(
    node.type,
  );
}

/** RFC 9457 reserves `about:blank` for titles that are the status phrase, so each error text gets its own URI. */
function problemType(text: string): string {
  // Half a surrogate pair cannot be encoded.
  return `urn:prepkit:error:${encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"))}`;
}

interface ErrorFacts {
  readonly status: number;
  readonly error: string;
  readonly description?: string | undefined;
  readonly issues?: unknown;
  readonly data?: unknown;
}

export function errorBody(
  { status, error, description, issues, data }: ErrorFacts,
  isProblem: boolean,
): object {
  const body = { error, description, issues, data };
  // The members of the default format stay as extensions, so that one client reads both.
  return isProblem
    ? { type: problemType(error), title: error, status, detail: description, ...body }
    : body;
}
