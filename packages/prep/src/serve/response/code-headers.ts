import { mapValues, pruneLeniently, resolved, type Node } from "@prepkit/types/internal";
import type { Response } from "express";
import type { AnyHttpCode, ResponseHeaders } from "../outcomes/outcomes";
import { schemaMismatch } from "./encoding";
import type { RouteDeclarations } from "./errors";
import { assertHeaders } from "./headers";

/**
 * Strips the given headers down to those that one declaration lists. A declared header also counts
 * as present if it is already set on `res`.
 */
function prune(
  res: Response,
  declared: Node | undefined,
  given: Record<string, unknown>,
): ReturnType<typeof pruneLeniently> {
  const target = declared && resolved(declared);
  if (target?.type !== "object") return { value: given, issues: [] };
  const isAlreadySet = (name: string): boolean => res.hasHeader(name) && given[name] === undefined;
  const node: Node = Object.keys(target.keys).some(isAlreadySet)
    ? {
        ...target,
        keys: mapValues(target.keys, (field, name): Node =>
          isAlreadySet(name) ? { type: "/", optional: true } : field,
        ),
      }
    : target;
  return pruneLeniently(node, given);
}

const sizeOf = (headers: unknown): number => Object.keys(headers ?? {}).length;

/** The headers of an `HttpCode`. Where its status declares headers, they are checked and stripped like a body. */
export function encodeHeaders(
  route: RouteDeclarations & { readonly res: Response },
  code: AnyHttpCode,
): ResponseHeaders {
  const { res, plan } = route;
  const given = (code.headers ?? {}) as Record<string, unknown>;
  const entries = plan.responses.filter(
    ({ status, kind }) => status === code.status && kind !== "error",
  );
  const declaresHeaders = entries.some(({ headers }) => headers);
  // Several entries may share the status. Choose the one with the fewest issues, then the one that
  // keeps the most headers.
  const [pruned = { value: given, issues: [] }] = entries
    .map(({ headers }) => prune(res, headers, headers || !declaresHeaders ? given : {}))
    .sort((a, b) => a.issues.length - b.issues.length || sizeOf(b.value) - sizeOf(a.value));
  if (pruned.issues.length > 0 && plan.options.responses !== "off") {
    if (plan.options.responses !== "warn") throw schemaMismatch(pruned.issues, "headers");
    route.log(schemaMismatch(pruned.issues, "headers"));
  }
  const headers = (pruned.value ?? {}) as ResponseHeaders;
  assertHeaders(headers);
  return headers;
}
