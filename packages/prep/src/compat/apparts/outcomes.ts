import { DontRespond, HttpCode, HttpError, isOutcome } from "../../serve/outcomes/outcomes";

/** The outcomes of @apparts/prep. They have no brand, and its `HttpError` is no `Error`. */
export type AppartsOutcome =
  | { readonly type: "HttpError" | "HttpCode"; readonly code: number; readonly message: unknown }
  | { readonly type: "DontRespond" };

const kinds = new WeakMap<object, string>();

/**
 * Returns which of the three @apparts/prep classes a prototype belongs to, or "". Plain data can
 * have the same fields, so the class is checked. A minifier may rename the class, so it is
 * recognised by the `this.type` assignment in its constructor's source.
 */
function kindOf(prototype: object | null): string {
  if (!prototype) return "";
  let kind = kinds.get(prototype);
  if (kind === undefined) {
    const ownConstructor: unknown = Object.getOwnPropertyDescriptor(
      prototype,
      "constructor",
    )?.value;
    const source =
      typeof ownConstructor === "function" ? Function.prototype.toString.call(ownConstructor) : "";
    kind =
      /\bthis\.type\s*=\s*["'`](HttpError|HttpCode|DontRespond)["'`]/.exec(source)?.[1] ??
      kindOf(Object.getPrototypeOf(prototype) as object | null);
    kinds.set(prototype, kind);
  }
  return kind;
}

/** Turns an outcome of @apparts/prep into prepkit's. Any other value is returned as it is. It throws for an invalid status. */
export function fromAppartsOutcome(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const kind = prototype === Object.prototype ? "" : kindOf(prototype);
  if (kind === "" || isOutcome(value)) return value;
  const { code, message, description } = value as Record<string, unknown>;
  if (kind === "DontRespond") return new DontRespond();
  if (kind === "HttpCode") return new HttpCode(code as number, message);
  // Early versions keep the text in `message`, later ones the whole body.
  const body = (typeof message === "string" ? { error: message, description } : message) as {
    error: string;
    description?: string;
  };
  return new HttpError(code as number, body.error, body.description);
}
