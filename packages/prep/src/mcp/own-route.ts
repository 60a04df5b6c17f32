// Keeps a tool's call on its own route. `/users/:id` with the id "export" must not run `/users/export`.
import type { RequestListener } from "node:http";
import { parametersOf, parsePath, type Route } from "@prepkit/types/internal/api";
import type { Request } from "express";
import { pathMatcher } from "../derive/match-path";
import { fillPath } from "../derive/request-text";
import type { FoundRoute } from "../describe/find-routes";
import { CONTEXT } from "../serve/access/rule";
import { HttpError } from "../serve/outcomes/outcomes";
import type { RouteContext } from "../serve/pipeline/route-context";

export class OwnRoute {
  private readonly own: FoundRoute | undefined;
  /** Its path with values that no other route spells out. */
  private readonly usual: string;
  private readonly rivals: ReturnType<typeof pathMatcher>[];

  constructor({ method, path }: Route, all: readonly FoundRoute[]) {
    const index = all.findIndex((one) => one.plan && one.method === method && one.path === path);
    this.own = all[index];
    this.usual =
      fillPath(
        path,
        Object.fromEntries(parametersOf(parsePath(path)).map(({ name }) => [name, "\0"])),
      ) ?? "";
    this.rivals = all
      .slice(0, index)
      .flatMap((one) =>
        one.method === method && one.path !== undefined ? pathMatcher(one.path) : [],
      )
      // A route that matches whatever the parameters are is middleware, which passes the request on.
      .filter((matches) => !matches(this.usual));
  }

  /** Whether an earlier route would take this path. */
  isTaken(path: string): boolean {
    return this.rivals.some((matches) => matches(path));
  }

  /**
   * For the routes that cannot be known in advance: behind a regular expression, a wrapper or a rewritten method.
   * Another endpoint refuses the request, and `hasStrayed` tells if a plain handler has answered it.
   */
  confine(app: RequestListener): { listener: RequestListener; hasStrayed: () => boolean } {
    const { own, usual } = this;
    let [context, hasStrayed] = [undefined as RouteContext | undefined, false];
    const listener: RequestListener = (req, res) => {
      Object.defineProperty(req, CONTEXT, {
        get: () => context,
        // An endpoint sets this first, and answers with whatever that throws.
        set(given: RouteContext) {
          context = given;
          if (given.plan.options !== own?.plan?.options)
            throw new HttpError(404, "Not the tool's route");
        },
      });
      res.once("prefinish", () => {
        const { route, baseUrl = "" } = req as Partial<Request> as {
          route?: object;
          baseUrl?: string;
        };
        hasStrayed = route
          ? route !== own?.expressRoute
          : !usual.toLowerCase().startsWith(baseUrl.toLowerCase());
      });
      app(req, res);
    };
    return { listener, hasStrayed: () => hasStrayed };
  }
}
