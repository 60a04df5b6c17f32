import { any } from "@prepkit/types";
import { childrenOf, depthFirst, mapValues, schemaFor, type Node } from "@prepkit/types/internal";
import { wire, type Answer, type Route } from "@prepkit/types/internal/api";
import type { Request, Response } from "express";
import { isResumable } from "../derive/protocol-headers";
import { seedOf } from "../derive/samples/random";
import { anybody } from "../serve/access/basic-rules";
import { errorExample } from "../derive/samples/response-examples";
import type { Endpoint } from "../serve/endpoint/options";
import { createEndpoint } from "../serve/endpoint/prepare";
import { sampleOf } from "../derive/samples/sample";
import { eventText } from "../serve/response/event-ids";
import { END_EVENT } from "../serve/response/events";
import { HttpFile } from "../serve/response/files";
import type { ErrorFormat } from "../serve/response/envelope";
import { DontRespond, HttpCode, HttpError } from "../serve/outcomes/outcomes";
import { AnswerMaker } from "./made-up-answers";
import { runOverride } from "./overrides";
import { keyChecker } from "./replays";

/** `Prefer: code=404` chooses a status, and `error="User not found"` one of its errors. */
function choose({ returns }: Route, prefer = ""): Answer {
  const code = /(?:^|[\s,;])code\s*=\s*"?([^\s,;"]*)/i.exec(prefer)?.[1];
  const error = /(?:^|[\s,;])error\s*=\s*"([^"]*)"/i.exec(prefer)?.[1];
  // Prefer the handler's own responses to the errors that prepkit and the access rules add.
  const ownFirst = [...returns.filter(({ source }) => source === "handler"), ...returns];
  const chosen = ownFirst.find(
    (one) =>
      (code ?? String(one.status)) === String(one.status) && (error ?? one.error) === one.error,
  );
  if (chosen) return chosen;
  const declared = returns.map(
    (one) => `code=${String(one.status)}${one.error === undefined ? "" : ` error="${one.error}"`}`,
  );
  throw new HttpError(400, "No such response", `Prefer can be: ${declared.join("; ")}`);
}

/** The app's `encode` is not in the description, so the mock's own errors are examples of the envelope. */
function formatOf(route: Route): ErrorFormat | undefined {
  const errors = route.returns.filter(({ kind }) => kind === "error");
  const [first] = errors;
  if (!route.errorEnvelope || !first) return route.errorFormat;
  return {
    schema: any(),
    encode: ({ error }) => errorExample({ ...first, error }, route),
    invalidStatus: errors.find(({ error }) => error === wire.MISMATCH)?.status,
  };
}

function permissionsIn(roots: readonly Node[]): string[] {
  const names: string[] = [];
  depthFirst(roots, (node) => {
    if (node.permission) names.push(node.permission.name);
    return childrenOf(node);
  });
  return names;
}

/** An endpoint that checks input as the real one does, lets everybody in, and makes up its answers. */
export function mockEndpoint(
  route: Route,
  baseSeed: number,
  override?: { given: unknown },
): Endpoint {
  const { receives } = route;
  let permissions: string[] | undefined;
  const checkKey = route.idempotency && keyChecker(route.idempotency.required === true);
  const handler = (req: Request, res: Response): unknown => {
    const noteSuccess = checkKey?.(req, res);
    if (isResumable(route)) Object.assign(req, { lastEventId: req.get("last-event-id") });
    if (override) return runOverride(route, override.given, req, res);
    const response = choose(route, req.get("prefer"));
    if (response.status < 400) noteSuccess?.();
    const seed = seedOf(req.originalUrl, baseSeed);
    const bodyOf = (turn: number): unknown =>
      response.kind === "error"
        ? errorExample(response, route)
        : response.body && new AnswerMaker(route, req, baseSeed).body(response.body, turn);
    if (response.kind === "file")
      return new HttpFile("A file from the mock.\n", {
        name: "example",
        type: response.mediaType?.replace("*/", "application/").replace("*", "octet-stream"),
      });
    if (response.kind === "events") {
      const after = response.resumable ? Number(req.get("last-event-id")) || 0 : 0;
      const events = [1, 2, 3]
        .filter((id) => id > after)
        .map((id) => eventText(response.resumable && String(id), JSON.stringify(bodyOf(id - 1))));
      res.type("text/event-stream").end(events.join("") + END_EVENT);
      return new DontRespond();
    }
    const headers =
      response.headers && (sampleOf(response.headers, { direction: "output", seed }) as object);
    if (response.kind === "error" && route.errorFormat === "problem")
      res.type("application/problem+json");
    return new HttpCode(response.status, bodyOf(0), headers);
  };
  const { title, accepts, bodyLimit, rawBody, nulls } = route;
  return createEndpoint(
    {
      title,
      accepts,
      bodyLimit,
      rawBody,
      nulls,
      errorFormat: formatOf(route),
      hasAccess: anybody,
      receives: mapValues(receives, schemaFor),
      permissions: () => (permissions ??= permissionsIn(Object.values(receives))),
    },
    handler,
  );
}
