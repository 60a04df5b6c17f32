import type { Route } from "@prepkit/types/internal/api";
import { toolNameOf } from "../docs-options";
import { isResumable } from "../protocol-headers";
import { breaking, compatible, type Finding } from "./change";

function idempotencyChanges({ idempotency: was }: Route, { idempotency: is }: Route): Finding[] {
  if (is?.required && !was?.required) return [breaking("an Idempotency-Key is now required")];
  if (was && !is) return [breaking("an Idempotency-Key is ignored, so a retry runs again")];
  return is && (!was || was.required !== is.required)
    ? [compatible("an Idempotency-Key is now optional")]
    : [];
}

const limitText = ({ rateLimit }: Route): string =>
  rateLimit
    ? `${String(rateLimit.limit ?? "some")} requests${rateLimit.seconds ? ` in ${String(rateLimit.seconds)} s` : ""}`
    : "none";

function toolChanges(was: Route, is: Route): Finding[] {
  const [old, now] = [toolNameOf(was), toolNameOf(is)];
  if (old === now) return [];
  if (old === undefined) return [compatible(`it is now the tool ${now ?? ""}`)];
  return [
    breaking(now === undefined ? `the tool ${old} is gone` : `the tool ${old} is now ${now}`),
  ];
}

/** Changes to tools, retries, limits and resuming. A limit is set for a deployment, and callers must expect a 429 anyway. */
export function protocolChanges(was: Route, is: Route): Finding[] {
  const [old, now] = [limitText(was), limitText(is)];
  return [
    ...toolChanges(was, is),
    ...idempotencyChanges(was, is),
    ...(old === now ? [] : [compatible(`the rate limit changes from ${old} to ${now}`)]),
    ...(isResumable(was) && !isResumable(is)
      ? [breaking("the stream no longer resumes, so a reconnect repeats its events")]
      : []),
    ...(!isResumable(was) && isResumable(is)
      ? [
          compatible(
            "the stream now resumes. The server cuts it from time to time, so generate the SDK anew",
          ),
        ]
      : []),
  ];
}
