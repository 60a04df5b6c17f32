import { expressjwt } from "express-jwt";
import { SignJWT } from "jose";
import { Passport } from "passport";
import { ExtractJwt, Strategy } from "passport-jwt";
import {
  and,
  anybody,
  apiKeyAuth,
  apiToOpenApi,
  checkApi,
  fromMiddleware,
  getApi,
  httpCodeSchema,
  or,
} from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { expresses, pause } from "../../test-support/servers";
import { existingApp } from "./harness";

const KEY = "a key of thirty-two bytes, or so.";
const scheme = { type: "http", scheme: "bearer" };
const bearer = async (claims) => ({
  authorization: `Bearer ${await new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(KEY))}`,
});
const passport = new Passport().use(
  new Strategy(
    { secretOrKey: KEY, jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken() },
    (token, done) => done(null, token),
  ),
);
const withPassport = (options) => passport.authenticate("jwt", { session: false, ...options });
const withJwt = expressjwt({ secret: KEY, algorithms: ["HS256"], requestProperty: "user" });
const isAdmin = (req, res, next) =>
  req.user.role === "admin" ? next() : res.status(403).json({ needs: "admin" });

const MIDDLEWARE = {
  passport: withPassport(),
  "passport with a redirect": withPassport({ failureRedirect: "/login" }),
  "passport with failWithError": withPassport({ failWithError: true }),
  "express-jwt": withJwt,
  "a list": [withJwt, isAdmin],
  "a missing return": (req, res, next) => {
    if (!req.get("authorization")) res.cookie("seen", "1").status(401).send("Log in");
    else next();
    if (!req.get("authorization")) next();
  },
  "writeHead in a callback": (_req, res) =>
    setTimeout(() => res.writeHead(402, "Pay", { "X-Price": 1 }).write("a") && res.end("b"), 1),
  "a throw": () => {
    throw new Error("No database");
  },
  'next("route")': (_req, _res, next) => next("route"),
};

describe.each(expresses)("$name", ({ express }) => {
  const guarded = (hasAccess, options) =>
    existingApp(express, (app, _wrap, prepare) =>
      app.all(
        "/",
        prepare({ hasAccess, ...options }, (_req, _res, auth) => ({ auth })),
      ),
    );

  test.each(Object.keys(MIDDLEWARE))("%s answers as it does alone", async (name) => {
    const middleware = MIDDLEWARE[name];
    const runs = { plain: 0, wrapped: 0 };
    const call = await existingApp(express, (app, wrap) => {
      const handler = (kind) => (req, res) =>
        res.headersSent || res.json({ user: req.user, run: ++runs[kind] });
      app.get("/plain", middleware, handler("plain"));
      app.get("/wrapped", wrap({ hasAccess: fromMiddleware(middleware) }, handler("wrapped")));
      app.get("/:any", (_req, res) => res.json("the next route"));
    });
    const callers = [
      {},
      { authorization: "Bearer x" },
      await bearer({ role: "admin" }),
      await bearer({}),
    ];
    for (const headers of callers) {
      const [plain, wrapped] = [
        await call("/plain", { headers }),
        await call("/wrapped", { headers }),
      ];
      expect({ ...wrapped, headers: { ...wrapped.headers, date: plain.headers.date } }).toEqual(
        plain,
      );
    }
    expect([runs.wrapped, call.errors]).toEqual([runs.plain, []]);
  });

  test("it gives the user to further rules and the handler, before the body is read", async () => {
    const loggedIn = fromMiddleware(expressjwt({ secret: KEY, algorithms: ["HS256"] }), {
      user: (req) => req.auth,
    });
    const call = await guarded(
      loggedIn((req, token) => token.id === req.body.id),
      {
        receives: { body: obj({ id: int() }) },
      },
    );
    const headers = await bearer({ id: 1 });
    expect((await call("/", { headers, json: { id: 1 } })).body).toEqual({ auth: { id: 1 } });
    expect((await call("/", { headers, json: { id: 2 } })).status).toBe(403);
    expect((await call("/", { body: "{" })).status).toBe(401);
  });

  test("next() grants with no user, also under strictAccess", async () => {
    const call = await guarded(
      fromMiddleware((req, _res, next) => next(void (req.user = false))),
      { strictAccess: true },
    );
    expect(await call("/")).toMatchObject({ status: 200, body: {} });
  });

  test("under or(), a refusal leaves no trace when another rule grants", async () => {
    const slow = fromMiddleware(
      async (_req, res) => {
        await pause(10);
        res.set("X-Refused", "1").status(401).json("No");
      },
      { scheme },
    );
    const hasKey = apiKeyAuth({ header: "X-Key" }, (key) => key === "good" && key);
    const session = fromMiddleware(withPassport(), { scheme });
    for (const rule of [
      or(slow, session, hasKey),
      or(slow, (req) => req.get("x-key") === "good"),
    ]) {
      const call = await guarded(rule);
      const { status, headers } = await call("/", { headers: { "x-key": "good" } });
      expect([status, headers["x-refused"]]).toEqual([200, undefined]);
      expect((await call("/")).status).toBeGreaterThan(400);
    }
    const optional = await guarded(or(anybody, session));
    expect((await optional("/")).body).toEqual({});
    expect((await optional("/", { headers: await bearer({ id: 1 }) })).body).toEqual({
      auth: { id: 1 },
    });
    const refused = await (
      await guarded(or(slow, hasKey))
    )("/", { headers: { authorization: "Bearer x" } });
    expect(refused).toMatchObject({ status: 401, body: "No", headers: { "x-refused": "1" } });
  });

  test("under and(), each runs once, in order", async () => {
    const counted = jest.fn(withJwt);
    const loggedIn = fromMiddleware((req, res, next) => counted(req, res, next));
    const call = await guarded(and(loggedIn, fromMiddleware(isAdmin), loggedIn()));
    expect((await call("/", { headers: await bearer({ role: "admin" }) })).status).toBe(200);
    expect(counted).toHaveBeenCalledTimes(1);
    expect((await call("/", { headers: await bearer({}) })).body).toEqual({ needs: "admin" });
  });

  test("the description, OpenAPI and checkApi know the route as protected", async () => {
    const admin = fromMiddleware([withPassport(), isAdmin], {
      description: "is an admin",
      scheme,
      returns: [httpCodeSchema(403, obj({ needs: string() }))],
    });
    const { app } = await existingApp(express, (app, wrap) =>
      app.get(
        "/",
        wrap({ hasAccess: admin, returns: [int()] }, (_req, res) => res.json(1)),
      ),
    );
    const [route] = getApi(app).routes;
    expect(route.access).toEqual({ kind: "rule", description: "is an admin", scheme });
    expect(route.returns.map(({ status, kind }) => `${status} ${kind}`)).toEqual([
      "200 json",
      "401 manual",
      "403 json",
    ]);
    expect(apiToOpenApi(getApi(app)).paths["/"].get.security).toHaveLength(1);
    const as = { admin: await bearer({ role: "admin" }), user: await bearer({}) };
    expect((await checkApi(app, { as })).access).toEqual({ "GET /": ["admin"] });
  });
});

test("a wrong argument throws at set-up", () => {
  expect(() => fromMiddleware(undefined)).toThrow("fromMiddleware() takes a function");
  expect(() => fromMiddleware([])).toThrow("and got none");
  expect(() => fromMiddleware(isAdmin, { users: () => 1 })).toThrow(
    'no fromMiddleware() option "users"',
  );
  expect(() => or(fromMiddleware)).toThrow("not a finished rule");
});
