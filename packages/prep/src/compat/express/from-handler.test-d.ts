import { expectTypeOf } from "expect-type";
import type { ErrorRequestHandler, Request, RequestHandler, Response } from "express";
import { int, obj, value } from "@prepkit/types";
import { anybody, createPrepare, fromHandler, fromMiddleware, prepare } from "../../index";

declare const controller: RequestHandler<{ id: string }, { ok: true }>;
declare const rescue: ErrorRequestHandler;
declare const narrow: (req: Request & { user: { id: number } }, res: Response) => Promise<void>;

const options = { receives: { params: obj({ id: int() }) }, returns: [value("ok")] };
prepare({ ...options, hasAccess: anybody, observe: true }, fromHandler(controller));
createPrepare({ hasAccess: anybody })(options, fromHandler([controller, narrow], rescue));
fromHandler((req, res, next) => {
  expectTypeOf(req.path).toBeString();
  res.json(1);
  next("route");
});
// @ts-expect-error -- it is no function
fromHandler("controller");

const loggedIn = fromMiddleware([controller], {
  user: (_req, res) => res.locals as { id: number },
});
prepare({ strictAccess: true, hasAccess: loggedIn }, (_req, _res, user) => {
  expectTypeOf(user).toEqualTypeOf<{ id: number }>();
});
prepare(
  { ...options, hasAccess: loggedIn((req, user) => req.params.id === user.id) },
  fromHandler(controller),
);
prepare({ hasAccess: fromMiddleware(controller) }, (_req, _res, user) => {
  expectTypeOf(user).not.toBeAny();
});
