import { array, date, enumOf, int, obj, onDemand, string, value } from "@prepkit/types";
import { expectTypeOf } from "expect-type";
import express from "express";
import * as p from "../../index";

const {
  accessFn,
  and,
  anybody,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
  jwtAnd,
  or,
  orS,
  createPrepare,
  prepare,
  validJwt,
} = p;
const user = obj({ name: string(), role: enumOf(["a", "b"]).default("a") });
const notFound = httpErrorSchema(404, "User not found");
const loggedIn = jwtAnd("key", { claims: obj({ userId: int() }) });
const isSelf = accessFn({
  fn: ({ params }: { params: { userId: number } }, token: { userId: number }) =>
    params.userId === token.userId,
});
const isAdmin = accessFn({
  description: "is an admin",
  fn: (_req, token) => token.role === "admin",
});
const byId = { params: obj({ userId: int() }) };

express().put(
  "/user/:userId",
  prepare(
    {
      hasAccess: loggedIn(or(isSelf, isAdmin)),
      receives: {
        ...byId,
        query: obj({ since: date().optional() }),
        body: user,
        headers: obj({ "x-n": int() }),
        cookies: obj({ sid: string() }),
      },
      returns: [user, notFound],
    },
    async (req, _res, token) => {
      expectTypeOf(req.params).toEqualTypeOf<{ userId: number }>();
      expectTypeOf(req.query).toEqualTypeOf<{ since?: Date }>();
      expectTypeOf(req.body).toEqualTypeOf<{ name: string; role: "a" | "b" }>();
      expectTypeOf(req.valid).toEqualTypeOf<{
        headers: { "x-n": number };
        cookies: { sid: string };
      }>();
      expectTypeOf(req.ip).toEqualTypeOf<string | undefined>();
      expectTypeOf(token).toEqualTypeOf<{ userId: number }>();
      return req.params.userId > 0
        ? { name: "a", role: "b" }
        : new HttpError(404, "User not found");
    },
  ),
);

// Rules that are written in place get the route's input and the token.
prepare(
  { receives: byId, hasAccess: ({ params }) => params.userId > 0 && "granted" },
  (_req, _res, auth) => expectTypeOf(auth).toExtend<string>(),
);
prepare(
  {
    receives: byId,
    hasAccess: loggedIn(({ params }, token) => params.userId.toFixed() === token.userId.toFixed()),
  },
  () => 1,
);
prepare(
  {
    hasAccess: loggedIn(
      orS(isAdmin, ({ params }, token) => params.userId.toFixed() === token.userId.toFixed()),
    ),
    receives: byId,
  },
  () => 1,
);
prepare({ hasAccess: validJwt("key") }, (_req, _res, token) =>
  expectTypeOf(token).toEqualTypeOf<p.Claims>(),
);
prepare({ hasAccess: jwtAnd("key")(anybody) }, (_req, _res, token) =>
  expectTypeOf(token.role).toBeUnknown(),
);
prepare(
  {
    hasAccess: or(
      p.bearerAuth(() => ({ bot: true })),
      () => 5,
    ),
  },
  (_req, _res, auth) => expectTypeOf(auth).toExtend<{ bot: boolean } | number>(),
);
prepare({ hasAccess: and(validJwt("key"), async () => 5) }, (_req, _res, [token, count]) =>
  expectTypeOf(count + (token.exp ?? 0)).toBeNumber(),
);
prepare(
  { hasAccess: p.prepareAnd(() => ({ id: 1 }))((_req, session) => session.id > 0) },
  (_req, _res, session) => session.id,
);
accessFn({ fn: () => void p.rejectAccess(), returns: [p.rejectAccess.returns] });
accessFn({ fn: ({ params }) => (params.id ? undefined : new HttpError(403, "No")) });

const open = { hasAccess: anybody };
prepare({ ...open, returns: [value("ok")] }, async () => "ok");
prepare({ ...open, returns: [value("ok")] }, () => "ok");
prepare({ ...open, returns: [array(user), notFound] }, async () => [{ name: "a", role: "a" }]);
prepare({ ...open, returns: [httpCodeSchema(201, user), httpCodeSchema(204)] }, () =>
  Date.now() ? new HttpCode(201, { name: "a", role: "b" }) : new HttpCode(204),
);
prepare({ ...open, returns: [p.httpDontRespondSchema()] }, () => new p.DontRespond());
prepare({ ...open, returns: [notFound] }, async () => {});

prepare({ ...open, returns: [value(true), user, notFound] }, async ({ ip }) =>
  ip ? { name: ip, role: "a" } : true,
);
prepare({ ...open, returns: [value(1), user] }, ({ ip }) => (ip ? { name: ip, role: "a" } : 1));

// @ts-expect-error another literal
prepare({ ...open, returns: [value("ok")] }, async () => "no");
// @ts-expect-error a wrong type
prepare({ ...open, returns: [user] }, () => ({ name: 1 }));
// @ts-expect-error a missing key
prepare({ ...open, returns: [user] }, async () => ({}));
// @ts-expect-error nothing, where a value is declared
prepare({ ...open, returns: [user, notFound] }, async () => {});
// @ts-expect-error an undeclared text
prepare({ ...open, returns: [user, notFound] }, () => new HttpError(404, "Gone"));
// @ts-expect-error an undeclared status
prepare({ ...open, returns: [user, notFound] }, async () => new HttpError(410, "User not found"));
// @ts-expect-error an error has a name, but is not a user
prepare({ ...open, returns: [user] }, () => new HttpError(404, "User not found"));
// @ts-expect-error an undeclared code
prepare({ ...open, returns: [httpCodeSchema(201, user)] }, () => new HttpCode(202, { name: "a" }));
// @ts-expect-error a code without its body
prepare({ ...open, returns: [httpCodeSchema(201, user)] }, () => new HttpCode(201));
// @ts-expect-error DontRespond is not declared
prepare({ ...open, returns: [user] }, () => new p.DontRespond());
// @ts-expect-error hasAccess is required
prepare({}, () => 1);
// @ts-expect-error the rule needs a parameter that the route does not have
prepare({ hasAccess: loggedIn(isSelf) }, () => 1);
// @ts-expect-error the rule needs a token
prepare({ hasAccess: isAdmin }, () => 1);
// @ts-expect-error the rule needs a claim that the token does not have
jwtAnd("key")(isSelf);

declare const unclear: () => boolean | undefined;
// @ts-expect-error undefined would grant
prepare({ hasAccess: unclear }, () => 1);
// @ts-expect-error undefined would grant
prepare({ hasAccess: async () => unclear() }, () => 1);
// @ts-expect-error undefined would grant
or(anybody, unclear);
// @ts-expect-error undefined would grant
loggedIn(unclear);
// @ts-expect-error undefined would grant
accessFn({ fn: unclear });
// @ts-expect-error a missing claim would grant
loggedIn((_req, token) => token.id as unknown);
// @ts-expect-error a missing claim would grant
loggedIn(accessFn({ fn: (_req, token) => token.id as unknown }));
// @ts-expect-error the query is not declared, so this would be undefined, and grant
prepare({ hasAccess: (req) => req.query.ok }, () => 1);
or(anybody, accessFn({ fn: ({ params }) => params.id === 1 }));

const withDefaults = p.createPrepare({
  hasAccess: loggedIn(anybody),
  receives: { query: obj({ v: int() }) },
  returns: [notFound],
});
withDefaults({ receives: byId, returns: [int()] }, (req, _res, token) =>
  token.userId ? req.query.v + req.params.userId : new HttpError(404, "User not found"),
);
withDefaults({ hasAccess: () => 5 }, (_req, _res, auth) => expectTypeOf(auth).toExtend<number>());
// @ts-expect-error neither the defaults nor the route say who may call
p.createPrepare({ bodyLimit: 5 })({}, () => 1);

const withPosts = obj({
  id: int(),
  posts: onDemand(array(string())),
  cost: int().permission("admin"),
});
prepare(
  {
    hasAccess: loggedIn(anybody),
    permissions: (token: { userId: number }) => [token.userId.toFixed()],
    returns: [withPosts],
  },
  () => ({ id: 1, posts: async () => ["a"] }),
);
// @ts-expect-error an on-demand field is a function
prepare({ ...open, returns: [withPosts] }, () => ({ id: 1, posts: ["a"] }));
prepare(
  { ...open, receives: { ...byId, body: obj({ userId: string(), name: string() }) } },
  (req) => {
    expectTypeOf(p.allParams(req)).toEqualTypeOf<{ userId: number; name: string }>();
  },
);
prepare(
  {
    hasAccess: validJwt("key", { claims: obj({ can: array(string()) }) }),
    permissions: (token) => token.can,
  },
  (_req, _res, token) => token.can,
);
// @ts-expect-error a missing claim would grant
jwtAnd("key")((_req, token) => token.isAdmin);
// @ts-expect-error a missing claim would grant
accessFn({ fn: (_req, token) => token.isAdmin });

prepare(
  { rawBody: true, strictAccess: true, hasAccess: (req) => req.rawBody.length > 0 },
  ({ rawBody }) => expectTypeOf(rawBody).toEqualTypeOf<Buffer>(),
);
prepare({ rawBody: true, hasAccess: and((req) => req.rawBody.length > 0) }, () => 1);
createPrepare({ rawBody: true, hasAccess: (req) => req.rawBody.length > 0 })(
  {},
  ({ rawBody }) => rawBody.length,
);
// @ts-expect-error the bytes are not kept
prepare({ hasAccess: anybody }, ({ rawBody }) => rawBody);
