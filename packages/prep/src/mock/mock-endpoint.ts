import type { ResponseDescription, RouteDescription } from "@prepkit/types";
import { mapValues, nodesIn, schemaFor, toNode } from "@prepkit/types/internal";
import type { Request, Response } from "express";
import { anybody } from "../serve/access/basic-rules";
import { exampleBody } from "../derive/samples/response-examples";
import type { Endpoint } from "../serve/endpoint/options";
import { createEndpoint } from "../serve/endpoint/prepare";
import { sampleOf } from "../derive/samples/sample";
import { END_EVENT } from "../serve/response/events";
import { HttpFile } from "../serve/response/files";
import { DontRespond, HttpCode, HttpError } from "../serve/outcomes/outcomes";
import { toCleaningNode } from "./cleaning";

function seedOf(text: string, seed: number): number {
  return Buffer.from(text).reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, seed);
}

/** `Prefer: code=404` chooses a status, and `error="User not found"` one of its errors. */
function choose({ returns }: RouteDescription, prefer = ""): ResponseDescription {
  const code = /(?:^|[\s,;])code\s*=\s*"?([^\s,;"]*)/i.exec(prefer)?.[1];
  const error = /(?:^|[\s,;])error\s*=\s*"([^"]*)"/i.exec(prefer)?.[1];
  const chosen = returns.find(
    (one) =>
      (code ?? String(one.status)) === String(one.status) && (error ?? one.error) === one.error,
  );
  if (chosen) return chosen;
  const declared = returns.map(
    (one) => `code=${String(one.status)}${one.error === undefined ? "" : ` error="${one.error}"`}`,
  );
  throw new HttpError(400, "No such response", `Prefer can be: ${declared.join("; ")}`);
}

/** An endpoint that checks input as the real one does, lets everybody in, and makes up its answers. */
export function mockEndpoint(route: RouteDescription, baseSeed: number): Endpoint {
  const receives = mapValues(route.receives, toCleaningNode);
  const permissions = Object.values(receives)
    .flatMap(nodesIn)
    .flatMap(({ permission }) => permission?.name ?? []);
  const handler = (req: Request, res: Response): unknown => {
    const response = choose(route, req.get("prefer"));
    const seed = seedOf(req.originalUrl, baseSeed);
    if (response.kind === "file")
      return new HttpFile("A file from the mock.\n", {
        name: "example",
        type: response.mediaType?.replace("*/", "application/").replace("*", "octet-stream"),
      });
    if (response.kind === "events") {
      const events = [0, 1, 2].map(
        (index) => `data: ${JSON.stringify(exampleBody(response, route, seed + index))}\n\n`,
      );
      res.type("text/event-stream").end(events.join("") + END_EVENT);
      return new DontRespond();
    }
    const headers =
      response.headers &&
      (sampleOf(toNode(response.headers), { direction: "output", seed }) as object);
    if (response.kind === "error" && route.errorFormat === "problem")
      res.type("application/problem+json");
    return new HttpCode(response.status, exampleBody(response, route, seed), headers);
  };
  const { title, accepts, bodyLimit, errorFormat } = route;
  return createEndpoint(
    {
      title,
      accepts,
      bodyLimit,
      errorFormat,
      hasAccess: anybody,
      receives: mapValues(receives, schemaFor),
      permissions: () => permissions,
    },
    handler,
  );
}
