import type { AnyApiDescription } from "@prepkit/types";
import { openDescription } from "@prepkit/types/internal/api";
import type { Express, RequestHandler, Response } from "express";
import { routeLabel } from "../derive/docs-options";
import type { CheckedRequest } from "../serve/access/types";
import { unreadable } from "../serve/outcomes/built-in";
import type { HttpError } from "../serve/outcomes/outcomes";
import { loadExpress } from "../serve/server-libraries.cjs";
import { errorHandler } from "../serve/server/error-handler";

type Override =
  ((req: CheckedRequest, res: Response) => unknown) | object | string | number | boolean | null;

/**
 * Responses by route. A key is the route's label, as in `"GET /v/1/user/:userId"`, or its name in
 * the SDK, as in `"user.byUserId.get"`.
 */
export type MockOverrides = Readonly<Record<string, Override>>;

function byRoute(description: AnyApiDescription, overrides: MockOverrides): Map<number, unknown> {
  const { routes } = openDescription(description, "mockApp");
  return new Map(
    Object.entries(overrides).map(([name, override]) => {
      const index = routes.findIndex(
        (route) => routeLabel(route) === name || route.keys.join(".") === name,
      );
      const example = routes[0] && ` Write it as in "${routeLabel(routes[0])}".`;
      if (index < 0) throw new TypeError(`mockApp(): there is no route "${name}".${example ?? ""}`);
      return [index, override];
    }),
  );
}

const mapError = (error: unknown): HttpError | undefined =>
  (error as Partial<Error>).name === "URIError"
    ? unreadable("params", "Expected percent-encoded UTF-8")
    : undefined;

/**
 * An Express app that checks requests as the real one does, lets everybody in, and makes up its answers. An override
 * is a route's answer, an `HttpError`, or a handler. A success must fit what the route declares.
 * @example
 * const fetch = appFetch(mockApp(description, { "GET /v/1/user/:userId": { id: 1, name: "Ada" } }));
 */
export function mockApp(
  description: AnyApiDescription,
  overrides: MockOverrides = {},
  {
    seed = 1,
  }: {
    /** Another seed gives other made-up answers. */
    seed?: number;
  } = {},
): Express {
  const given = byRoute(description, overrides);
  // The mock's code is imported on the first request, so that a real server never loads it.
  let loaded: Promise<RequestHandler> | undefined;
  const handler: RequestHandler = (req, res, next) => {
    loaded ??= import("./mock-handlers").then(({ mockHandler }) =>
      mockHandler(description, seed, given),
    );
    loaded.then((handle) => handle(req, res, next)).catch(next);
  };
  return loadExpress()().disable("etag").use(handler, errorHandler({ mapError }));
}
