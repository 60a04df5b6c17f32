import type { Client } from "./client";
import type { Request } from "./request";
import type { Extra } from "./route";
import { invalidResponse, readBody, readJson, type Checkable, type Checker } from "./transport";

/** The second argument of a generated `createApi`. */
export interface ApiOptions {
  /** Checks successful answers against the SDK's schemas. Keys that it does not know pass. */
  validateResponses?: boolean | undefined;
}

/** A function that gives a value back, or throws if it does not fit. */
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

/** The schemas of a route's answers: of the JSON that comes with the statuses, and of each event. */
interface Checks {
  data?: Checkable;
  statuses?: number[];
  event?: Checkable;
}

/**
 * For `createApi`: the client for one route, which checks its answers if the options ask for it. The
 * route's own function then needs no schema, and a bundle of it no engine.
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
