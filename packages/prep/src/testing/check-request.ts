import type { InputPart } from "@prepkit/types";
import { toWire } from "@prepkit/types/internal";
import { textEntries } from "../derive/manual/snippets";
import type { Endpoint } from "../serve/endpoint/options";
import { planOfEndpoint, planForPath } from "../serve/endpoint/plan";
import { Input } from "../serve/request/input";
import type { RequestIssue } from "../serve/outcomes/built-in";
import { isHttpError } from "../serve/outcomes/outcomes";

/** A request as a client would give it. The query may also be its text. */
export interface RequestInput {
  /** The path's parameters. */
  params?: object;
  /** The query's values. */
  query?: object | string;
  /** The headers, by name. */
  headers?: object;
  /** The cookies, by name. */
  cookies?: object;
  /** The body, as it is once parsed. */
  body?: unknown;
}

/** What `checkRequest` gives: the checked parts, or the issues. */
export type RequestCheck =
  | {
      /** Whether the request fits. */
      ok: true;
      /** The checked parts. */
      value: Partial<Record<InputPart, unknown>>;
    }
  | {
      /** Whether the request fits. */
      ok: false;
      /** What is wrong, and in which part. */
      issues: RequestIssue[];
    };

/**
 * Runs only an endpoint's input stage: no access rule, permission, asynchronous check or handler.
 * @example
 * checkRequest(listUsers, { query: "limit=5" }); // { ok: true, value: { query: { limit: 5 } } }
 */
export function checkRequest(
  endpoint: Endpoint,
  { params = {}, query = {}, headers = {}, cookies = {}, body }: RequestInput = {},
): RequestCheck {
  const declared = planOfEndpoint(endpoint);
  if (!declared) throw new TypeError("checkRequest() takes an endpoint that prepare() made.");
  const plan = planForPath(declared, Object.keys(params));
  const asText = (part: object): [string, string][] => textEntries(toWire(part));
  const cookie = asText(cookies)
    .map(([name, text]) => `${name}=${encodeURIComponent(text)}`)
    .join("; ");
  const req = {
    params: Object.fromEntries(asText(params)),
    url: `/?${typeof query === "string" ? query.replace(/^\?/, "") : new URLSearchParams(asText(query)).toString()}`,
    headers: {
      cookie,
      ...Object.fromEntries(asText(headers).map(([name, text]) => [name.toLowerCase(), text])),
    },
  };
  const input = new Input();
  try {
    const refusal = input.check(plan.inputs, req, plan.body?.settle(body));
    if (refusal) throw refusal;
  } catch (error) {
    if (!isHttpError(error) || !("issues" in error)) throw error;
    return { ok: false, issues: error.issues as RequestIssue[] };
  }
  return {
    ok: true,
    value: Object.fromEntries(plan.inputs.map(({ part }) => [part, input[part]])),
  };
}
