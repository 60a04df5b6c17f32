import { isRecord, ownValue } from "@prepkit/types/internal";
import { parametersOf, parsePath } from "@prepkit/types/internal/api";
import { asText, formEntries, textEntries } from "../../derive/manual/snippets";
import type { EndpointPlan } from "../../serve/endpoint/plan";
import { isHttpError } from "../../serve/outcomes/outcomes";
import { Input } from "../../serve/request/input";
import type { TextSource } from "../../serve/request/parts";
import { receivedHeaders, toWire, withCaller, type Draft, type Wire } from "./wire";

/** A route under test. */
export interface Target {
  readonly label: string;
  readonly method: string;
  readonly path: string;
  readonly plan: EndpointPlan;
}

export type RequestValidity = "valid" | "faulty" | "unsendable";

export const wireOf = ({ path, plan }: Target, draft: Draft): Wire | undefined =>
  toWire(path, draft, plan.options.bodyLimit);

/** Runs the route's input validation on a draft, without sending it. `headers` are the caller's. */
export function classifyRequest(
  target: Target,
  draft: Draft,
  headers: Readonly<Record<string, string>> = {},
): RequestValidity {
  const [{ plan }, { parts, format }, sent] = [target, draft, wireOf(target, draft)];
  if (!sent || (format !== "json" && format !== "text" && !isRecord(parts.body ?? {})))
    return "unsendable";
  if (draft.broken) return "faulty";
  const wildcards = parametersOf(parsePath(target.path)).filter(({ isWildcard }) => isWildcard);
  const params = {
    ...Object.fromEntries(textEntries(parts.params)),
    ...Object.fromEntries(
      wildcards.flatMap(({ name }) => {
        const given = ownValue(Object(parts.params) as Record<string, unknown>, name);
        return given === undefined ? [] : [[name, [given].flat().map(asText)]];
      }),
    ),
    // The cast is needed because Express 4's types do not allow a list as a wildcard's value.
  } as TextSource["params"];
  try {
    const body =
      format === "json" || parts.body === undefined
        ? plan.body?.settle(parts.body)
        : plan.body?.convert(format === "text" ? asText(parts.body) : formEntries(parts.body));
    return new Input().check(
      plan.inputs,
      { params, url: sent.url, headers: receivedHeaders(sent, withCaller(sent, headers)) },
      body,
    )
      ? "faulty"
      : "valid";
  } catch (error) {
    // A check that throws is a crash, which sending the request will show.
    return isHttpError(error) ? "faulty" : "valid";
  }
}
