import type { Extra } from "./route";
import { invalidResponse, readBody } from "./transport";

/** The second argument of a generated `createApi`. */
export interface ApiOptions {
  /** Checks successful answers against the SDK's schemas. Keys that it does not know pass. */
  validateResponses?: boolean | undefined;
}

export interface Checkable {
  safeParse(
    value: unknown,
  ): { ok: true } | { ok: false; issues: { path: (string | number)[]; message: string }[] };
}

export function checked(
  value: unknown,
  schema: Checkable | false | undefined,
  response: Response,
  label: string,
): unknown {
  const result = schema && schema.safeParse(value);
  if (!result || result.ok) return value;
  const description = result.issues
    .map(({ path, message }) => `${["body", ...path].join(".")}: ${message}`)
    .join("; ");
  throw invalidResponse(response, label, { description, issues: result.issues });
}

/** Checks the JSON answers of the given statuses, if the options ask for it. */
export function validates(options: ApiOptions, schema: Checkable, statuses: number[]): Extra {
  return (request) => {
    if (!options.validateResponses) return;
    const { read = readBody } = request["~state"];
    request["~state"].read = async (response, label) =>
      checked(
        await read(response, label),
        statuses.includes(response.status) && schema,
        response,
        label,
      );
  };
}
