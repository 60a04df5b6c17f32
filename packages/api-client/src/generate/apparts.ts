import type { Definition, ResponseDescription, RouteDescription } from "@prepkit/types";
import {
  formatPathTokens,
  parametersOf,
  parseLegacyPath,
  parsePath,
} from "@prepkit/types/internal/api";

/**
 * A route as returned by `getApi` of @apparts/prep. Its members are loosely typed, so that imported
 * JSON is assignable to it.
 */
export interface AppartsRoute {
  method: string;
  path: string;
  title?: string;
  description?: string;
  assertions?: Partial<Record<"body" | "query" | "params", object>>;
  returns?: readonly object[];
}

type Keys = Record<string, Definition>;

function responseFrom({
  status = 200,
  error,
  ...body
}: Definition & { status?: number; error?: string }): ResponseDescription {
  const source = "handler";
  // Older versions give an error as `{ status, error }`, newer ones as the schema of its body.
  const text = error ?? (status >= 400 ? body.keys?.error?.value : undefined);
  if (typeof text === "string") {
    const keys = {
      error: { value: text },
      description: { type: "string", optional: true },
    } as const;
    return {
      status,
      kind: "error",
      source,
      error: text,
      body: { type: "object", keys: body.keys ?? keys },
    };
  }
  if (body.keys?.type?.value === "DontRespond") return { status, kind: "manual", source };
  return body.type === undefined && body.value === undefined
    ? { status, kind: "empty", source }
    : { status, kind: "json", source, body };
}

export function fromApparts({
  method,
  path: given,
  title,
  description,
  assertions = {},
  returns = [],
}: AppartsRoute): RouteDescription {
  const tokens = parseLegacyPath(given) ?? parsePath(given);
  const { body, query, params } = assertions as Partial<Record<string, Keys>>;
  const undeclared = parametersOf(tokens).map(({ name, isOptional }): [string, Definition] => [
    name,
    { type: "string", optional: isOptional },
  ]);
  const objectOf = (keys: Keys = {}): Definition | undefined =>
    Object.keys(keys).length > 0 ? { type: "object", keys } : undefined;
  const responses = returns.map(responseFrom);
  const isRepeat = ({ status, error }: ResponseDescription, index: number): boolean =>
    error !== undefined &&
    responses.findIndex((other) => other.status === status && other.error === error) < index;
  return {
    method: method.toLowerCase(),
    path: formatPathTokens(tokens),
    title,
    description,
    access: { kind: "rule" },
    receives: {
      params: objectOf({ ...Object.fromEntries(undeclared), ...params }),
      query: objectOf(query),
      body: objectOf(body),
    },
    returns: [
      ...(responses.some(({ status }) => status < 400)
        ? []
        : [{ status: 200, kind: "manual", source: "handler" } as const]),
      ...responses.filter((response, index) => !isRepeat(response, index)),
    ],
  };
}
