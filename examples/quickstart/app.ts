import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import {
  accessFn,
  anybody,
  createPrepare,
  errorHandler,
  HttpError,
  httpErrorSchema,
  jwtAnd,
  or,
  section,
  serveDocs,
} from "@prepkit/prep";
import { array, enumOf, id, int, obj, string, type InferType } from "@prepkit/types";
import express from "express";
import jwt from "jsonwebtoken";

// A rule lets a caller in only by a truthy result.
const prepare = createPrepare({ strictAccess: true });

// Both are made at each start, so that no secret is in the code. A real app reads its key from
// the environment and stores hashed passwords, as examples/catalog does.
const key = randomBytes(32);
export const demoPassword = randomBytes(9).toString("base64url");

const user = obj({
  id: id("int"),
  name: string().min(1).max(40).example("demo"),
  role: enumOf(["member", "admin"]),
}).name("User");

// `password` is not in the schema, so it is never sent.
const users: (InferType<typeof user> & { password: string })[] = [
  { id: 1, name: "demo", role: "member", password: demoPassword },
  { id: 2, name: "admin", role: "admin", password: demoPassword },
];

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

const claims = obj({ userId: int(), role: user.getKeys().role });
type Token = InferType<typeof claims>;
const loggedIn = jwtAnd(key, { claims });

const isSelf = accessFn({
  description: "is that user",
  fn: ({ params }: { params: { userId: number } }, token: Token) => params.userId === token.userId,
});
const isAdmin = accessFn({
  description: "is an admin",
  fn: (_req, token: Token) => token.role === "admin",
});

export const login = prepare(
  {
    title: "Log in",
    description: "Gives a token for an hour. Send it as `Authorization: Bearer <token>`.",
    hasAccess: anybody,
    receives: {
      body: obj({ name: string().example("demo"), password: string().semantic("password") }),
    },
    returns: [obj({ token: string() }), httpErrorSchema(401, "Wrong name or password")],
  },
  ({ body }) => {
    const found = users.find(({ name }) => name === body.name);
    if (!found || !timingSafeEqual(digest(found.password), digest(body.password))) {
      return new HttpError(401, "Wrong name or password");
    }
    return { token: jwt.sign({ userId: found.id, role: found.role }, key, { expiresIn: "1h" }) };
  },
);

export const listUsers = prepare(
  {
    title: "List users",
    hasAccess: anybody,
    receives: {
      query: obj({ limit: int().min(1).max(100).default(20).description("How many to list.") }),
    },
    returns: [array(user)],
  },
  ({ query }) => users.slice(0, query.limit),
);

export const getUser = prepare(
  {
    title: "Get a user",
    hasAccess: anybody,
    receives: { params: obj({ userId: id("int").example(1) }) },
    returns: [user, httpErrorSchema(404, "User not found")],
  },
  ({ params }) =>
    users.find(({ id }) => id === params.userId) ?? new HttpError(404, "User not found"),
);

export const renameUser = prepare(
  {
    title: "Rename a user",
    hasAccess: loggedIn(or(isSelf, isAdmin)),
    receives: { params: obj({ userId: id("int").example(1) }), body: user.pick(["name"]) },
    returns: [user, httpErrorSchema(404, "User not found"), httpErrorSchema(409, "Name is taken")],
  },
  ({ params, body }) => {
    const found = users.find(({ id }) => id === params.userId);
    if (!found) return new HttpError(404, "User not found");
    if (users.some((other) => other !== found && other.name === body.name))
      return new HttpError(409, "Name is taken");
    found.name = body.name;
    return found;
  },
);

export const app = express();

section({ app, title: "Session", routes: () => app.post("/v/1/login", login) });
section({
  app,
  title: "Users",
  description: "Anybody can read users. Only the user or an admin can rename one.",
  routes: () => {
    app.get("/v/1/user", listUsers);
    app.get("/v/1/user/:userId", getUser);
    app.put("/v/1/user/:userId/name", renameUser);
  },
});
serveDocs(app, { path: "/docs", title: "Quickstart API" });
app.use(errorHandler());
