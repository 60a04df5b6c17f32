import {
  branchesOf,
  childAt,
  isRecord,
  kindsOf,
  refine,
  resolved,
  type Node,
} from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import type { Request } from "express";
import {
  assertChecks,
  callback,
  checkedElsewhere,
  type Check,
  type ChecksOf,
} from "../option-rules";
import type { RequestIssue } from "../outcomes/built-in";
import { errorNodeOf, type Declared, type ReplyOf, type Schemaish } from "../outcomes/declarations";

/** What is known of an error. */
export interface ErrorDetails {
  /** The answer's HTTP status. */
  status: number;
  /** The error's text. */
  error: string;
  /** More words for people. For a 500, it has the id of the log record. */
  description: string | undefined;
  /** The validation issues, if the request does not match its declaration. */
  issues: readonly RequestIssue[] | undefined;
  /** What `with` gave the error, already stripped. */
  data: unknown;
}

type BodyOf<Schema> = Schemaish extends Schema ? unknown : ReplyOf<Schema>;

/** An app's own shape for errors. Give the type of `schema`, and the compiler checks `encode`. */
export interface ErrorEnvelope<Schema extends Schemaish = Schemaish, Body = BodyOf<Schema>> {
  /** The shape of every error's body. */
  schema: Schema;
  /** Makes the body of every error. `schema` strips it. */
  encode: (details: ErrorDetails, req: Request) => Body;
  /** The status for a request that does not fit, in place of 400. */
  invalidStatus?: number;
  /**
   * Where the body has the error's text, as in `["errors", 0]`. It lets the generated SDK catch
   * errors by their text.
   */
  textAt?: readonly (string | number)[];
}

/** How errors look on the wire. `problem` is RFC 9457. */
export type ErrorFormat = "default" | "problem" | ErrorEnvelope;

export const envelopeOf = (format: ErrorFormat | undefined): ErrorEnvelope | undefined =>
  typeof format === "object" ? format : undefined;

const isStep = (step: unknown): boolean =>
  typeof step === "string" || (Number.isInteger(step) && Number(step) >= 0);

const MEMBERS: ChecksOf<ErrorEnvelope> = {
  schema: checkedElsewhere,
  encode: callback,
  invalidStatus: [
    "a status from 400 to 499",
    (value) => Number.isInteger(value) && Number(value) >= 400 && Number(value) < 500,
  ],
  textAt: ['a path such as ["errors", 0]', (value) => Array.isArray(value) && value.every(isStep)],
};

function hasTextAt(given: Node | undefined, path: readonly (string | number)[]): boolean {
  const [node, [step, ...rest]] = [given && resolved(given), path];
  if (!node || node.type === "/") return node !== undefined;
  if (step === undefined) return kindsOf(node).includes("string");
  return (
    branchesOf(node).some((one) => hasTextAt(one, path)) ||
    hasTextAt(childAt(node, step) ?? childAt(node, String(step)), rest)
  );
}

const nodes = new WeakMap<ErrorEnvelope, Node>();

/** Validates an envelope and returns its schema. All errors share the schema, so it gets a name. */
export function envelopeNode(envelope: ErrorEnvelope): Node {
  let node = nodes.get(envelope);
  if (node) return node;
  assertChecks(envelope, MEMBERS, "errorFormat member");
  if (typeof envelope.encode !== "function")
    throw new TypeError("errorFormat needs encode, which makes an error's body.");
  node = errorNodeOf(envelope.schema, "The schema of errorFormat");
  if (envelope.textAt && !hasTextAt(node, envelope.textAt))
    throw new TypeError(
      `The schema of errorFormat has no text at ${JSON.stringify(envelope.textAt)}. Correct textAt.`,
    );
  if (node.name === undefined && node.type !== "ref")
    node = refine(node, { name: "ErrorEnvelope" });
  nodes.set(envelope, node);
  return node;
}

export const errorFormatCheck: Check = [
  '"default", "problem" or { schema, encode }',
  (value: unknown): boolean =>
    value === "default" ||
    value === "problem" ||
    (isRecord(value) && Boolean(envelopeNode(value as unknown as ErrorEnvelope))),
];

/** The status under which an error is sent. */
export function statusIn(
  envelope: ErrorEnvelope,
  status: number,
  text: string | undefined,
): number {
  return status === 400 && text === wire.MISMATCH ? (envelope.invalidStatus ?? 400) : status;
}

/** Rewrites a declared error to the status and the body that it has in the given error format. */
export function declaredIn(format: ErrorFormat | undefined, declared: Declared): Declared {
  const envelope = envelopeOf(format);
  if (!envelope || declared.kind !== "error") return declared;
  return {
    ...declared,
    status: statusIn(envelope, declared.status, declared.error),
    body: envelopeNode(envelope),
  };
}
