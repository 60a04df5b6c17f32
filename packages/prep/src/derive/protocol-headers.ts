import { resolved, type Node } from "@prepkit/types/internal";
import type { Route } from "@prepkit/types/internal/api";

export const isResumable = ({ returns }: Route): boolean =>
  returns.some(({ resumable }) => resumable);

export const EXAMPLE_KEY = "0f4d6c1e-52b7-4a39-9d0c-7e8a1b2c3d4e";

/** The request's headers for the docs: those that the route declares, and those that its options bring. */
export function headersOf(route: Route): Node | undefined {
  const keys: Record<string, Node> = {};
  if (route.idempotency)
    keys["Idempotency-Key"] = {
      type: "string",
      min: 1,
      max: 255,
      optional: !route.idempotency.required,
      examples: [EXAMPLE_KEY],
      description: "A new one for each action, and the same for its retries.",
    };
  if (isResumable(route))
    keys["Last-Event-ID"] = {
      type: "string",
      optional: true,
      description: "The id of the last event received. The stream goes on after it.",
    };
  const { headers } = route.receives;
  const own = headers && resolved(headers);
  const declared = own?.type === "object" ? own.keys : {};
  const taken = Object.keys(declared).map((name) => name.toLowerCase());
  const added = Object.entries(keys).filter(([name]) => !taken.includes(name.toLowerCase()));
  return added.length > 0
    ? { type: "object", keys: { ...declared, ...Object.fromEntries(added) } }
    : headers;
}

/** Sentences on retries and limits. */
export function protocolRemarks(route: Route): string[] {
  const { limit, seconds } = route.rateLimit ?? {};
  return [
    route.idempotency &&
      "Safe to retry: a repeated Idempotency-Key gets the first answer again, with Idempotent-Replayed: true.",
    limit !== undefined &&
      `The rate limit is ${String(limit)} requests${seconds ? ` in ${String(seconds)} seconds` : ""}.`,
    isResumable(route) && "The stream can be resumed after a cut, which the SDK does by itself.",
  ].filter((remark) => typeof remark === "string");
}
