import type { Client } from "./client";
import type { Request } from "./request";
import type { Extra } from "./route";
import { invalidResponse, readBody, readJson, type Checkable, type Checker } from "./transport";

/** The second argument of a generated `createApi`. */
export interface ApiOptions {
  /** Checks successful responses against the SDK's schemas. Unknown keys are allowed. */
  validateResponses?: boolean | undefined;
}

/**
 * Makes a function that returns a valid value unchanged, and throws an `ApiError` on a schema
 * mismatch.
 */
export function checkerOf(schema: Checkable): Checker {
  return (value, response, label) => {
    const result = schema.safeParse(value);
    if (result.ok) return value;
    const description = result.issues
      .map(({ path, message }) => `${["body", ...path].join(".")}: ${message}`)
      .join("; ");
    throw invalidResponse(response, label, { description, issues: result.issues });
  };
}

/** Checks the JSON answers of the given statuses, if the options ask for it. */
export function validates(options: ApiOptions, schema: Checkable, statuses: number[]): Extra {
  return (request) => {
    if (!options.validateResponses) return;
    request["~state"].read = async (response, label) =>
      statuses.includes(response.status)
        ? checkerOf(schema)(await readJson(response, label), response, label)
        : readBody(response, label);
  };
}

/**
 * A route's response schemas: `data` for JSON responses with one of the `statuses`, and `event` for
 * each server-sent event.
 */
interface Checks {
  /** The schema of a successful answer. */
  data?: Checkable;
  /** The statuses that count as a success. */
  statuses?: number[];
  /** The schema of one event of a stream. */
  event?: Checkable;
}

/**
 * Used by a generated `createApi`: wraps the client for one route, so that it validates responses
 * if `validateResponses` is set. The route's standalone function thus refers to no schema, and
 * bundling it does not pull in the validator.
 */
export function validating<Base extends Request>(
  client: Client<Base>,
  options: ApiOptions,
  { data, statuses = [], event }: Checks,
): Client<Base> {
  if (!options.validateResponses) return client;
  const get: Client<Base>["get"] = (...parameters) => {
    const request = client.get(...parameters);
    if (data) validates(options, data, statuses)(request, {});
    request["~state"].checkEvent = event && checkerOf(event);
    return request;
  };
  return { ...client, get };
}
