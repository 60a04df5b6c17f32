import { isRecord, resolved, type Node } from "@prepkit/types/internal";
import { wire, type Answer, type Route } from "@prepkit/types/internal/api";
import { briefSampleOf, sampleOf, type Example } from "./sample";

const ISSUE = {
  in: "body",
  path: ["name"],
  code: "required",
  message: "Expected a string, which is required",
};

function withTextAt(
  value: unknown,
  [step, ...rest]: readonly (string | number)[],
  text: string,
): unknown {
  if (step === undefined) return text;
  const parent =
    typeof step === "number" ? (Array.isArray(value) ? value : []) : isRecord(value) ? value : {};
  const member = withTextAt((parent as Record<string, unknown>)[step], rest, text);
  return Array.isArray(parent)
    ? Object.assign([...(parent as unknown[])], { [step]: member })
    : { ...parent, [step]: member };
}

/**
 * The schema of the app-defined part of an error's body: the whole body with a custom envelope, or
 * else its `data`.
 */
export function appErrorSchema({ body }: Answer, { errorEnvelope }: Route): Node | undefined {
  if (errorEnvelope) return body;
  const node = body && resolved(body);
  return node?.type === "object" ? node.keys.data : undefined;
}

export function errorExample(response: Answer, route: Route): unknown {
  const { status, error = "" } = response;
  const own = appErrorSchema(response, route);
  const sample = own && sampleOf(own, { direction: "output" });
  const textAt = route.errorEnvelope?.textAt;
  if (route.errorEnvelope) return textAt ? withTextAt(sample, textAt, error) : sample;
  const isMismatch = status === 400 && error === wire.MISMATCH;
  const details = isMismatch && { description: `body.name: ${ISSUE.message}`, issues: [ISSUE] };
  return wire.errorBody(
    { status, error, data: sample, ...details },
    route.errorFormat === "problem",
  );
}

/** A body that the response could have. Undefined where it has none, or none that is JSON. */
export function responseExample(response: Answer, route: Route): Example | undefined {
  // Only the app's `encode` knows what an envelope holds. A made-up one would contradict its own status.
  if (response.kind === "error" && route.errorEnvelope) return undefined;
  if (response.kind === "error")
    return { value: errorExample(response, route), isShortened: false };
  return response.body && briefSampleOf(response.body, "output");
}
