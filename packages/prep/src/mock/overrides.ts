import { explainNode, formatIssues, toWire, type Node } from "@prepkit/types/internal";
import type { Route } from "@prepkit/types/internal/api";
import type { Request, Response } from "express";
import { routeLabel } from "../derive/docs-options";
import { DontRespond, HttpCode, isHttpCode, isOutcome } from "../serve/outcomes/outcomes";
import { eventText, splitId } from "../serve/response/event-ids";
import { END_EVENT } from "../serve/response/events";

function toCheckedWire(route: Route, nodes: readonly Node[], value: unknown): unknown {
  const sent = value === undefined ? undefined : toWire(value);
  const mismatches = nodes.map((node) => explainNode(sent, node));
  if (mismatches.length > 0 && mismatches.every((issues) => issues.length > 0))
    throw new TypeError(
      `The override of ${routeLabel(route)} does not fit what the route declares. ${formatIssues(mismatches[0] ?? [])}`,
    );
  return sent;
}

/**
 * Turns a test's override for a route into a handler's result. It validates the override, because a
 * mock that drifts from the API would let broken tests pass.
 */
export async function runOverride(
  route: Route,
  override: unknown,
  req: Request,
  res: Response,
): Promise<unknown> {
  const result: unknown = await (typeof override === "function"
    ? Reflect.apply(override, undefined, [req, res])
    : override);
  if (isOutcome(result) && !isHttpCode(result)) return result;
  const success = route.returns.find(({ status }) => status < 400);
  if (success?.kind === "events" && success.body && !isOutcome(result)) {
    res.type("text/event-stream");
    for await (const event of result as AsyncIterable<unknown>) {
      if (res.destroyed) break;
      const { id, value } = splitId(event);
      res.write(eventText(id, JSON.stringify(toCheckedWire(route, [success.body], value))));
    }
    res.end(END_EVENT);
    return new DontRespond();
  }
  const { status, body, headers } = isHttpCode(result)
    ? result
    : new HttpCode(success?.status ?? 200, result);
  const declared = route.returns.flatMap(
    (one) => (one.status === status && one.kind === "json" && one.body) || [],
  );
  return new HttpCode(status, toCheckedWire(route, declared, body), headers);
}
