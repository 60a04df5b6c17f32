import { createHash, type Hash } from "node:crypto";
import { isRecord } from "@prepkit/types/internal";
import type { RequestState } from "../serve/pipeline/request-state";

/** A retry has other values in these: credentials, and the ids of requests and traces. */
const PER_ATTEMPT =
  /^(?:authorization|cookie|idempotency-key|traceparent|tracestate|baggage|sentry-trace|(?:[\w-]+-)?(?:request|correlation|trace)-id)$/i;

/** The order of keys does not count. A file is put aside, since reading it takes time. */
function write(hash: Hash, value: unknown, files: Blob[]): void {
  if (value instanceof Blob) {
    hash.update(
      `file ${String(value.size)} ${JSON.stringify((value as Partial<File>).name ?? "")};`,
    );
    files.push(value);
  } else if (Array.isArray(value) || (isRecord(value) && typeof value.toJSON !== "function")) {
    hash.update(Array.isArray(value) ? "[" : "{");
    for (const [key, member] of Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (member !== undefined) write(hash.update(JSON.stringify(key)), member, files);
    }
    hash.update("}");
  } else hash.update(`${typeof value === "bigint" ? String(value) : JSON.stringify(value)};`);
}

/**
 * A hash of what the caller asked for. It takes the values as they were sent, since a default may differ each
 * time. The key is its salt: the table does not have that, so a password cannot be guessed from it.
 */
export async function fingerprintOf(
  { req, plan, input }: RequestState,
  key: string,
): Promise<string> {
  const sent = Object.fromEntries(plan.inputs.map(({ part }, index) => [part, input.sent[index]]));
  const headers = Object.entries(Object(sent.headers) as object).filter(
    ([name]) => !PER_ATTEMPT.test(name),
  );
  const { query, body } = sent;
  // The path has the parameters that the route does not declare too, such as those of its mount path.
  const path = req.originalUrl.replace(/\/?(?:\?.*)?$/s, "");
  const [hash, files] = [createHash("sha256"), [] as Blob[]];
  write(hash, { key, path, query, headers: Object.fromEntries(headers), body }, files);
  if (plan.readRaw && !plan.body) hash.update((req as { rawBody?: Buffer }).rawBody ?? "");
  for (const file of files)
    for await (const chunk of file.stream()) hash.update(chunk as Uint8Array);
  return hash.digest("hex");
}
