import { createHash, randomBytes } from "node:crypto";
import {
  anybody,
  createPrepare,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
  type Endpoint,
} from "@prepkit/prep";
import { email, enumOf, id, obj, string, type InferType } from "@prepkit/types";
import jwt from "jsonwebtoken";
import type { Database } from "./database";
import { verifyPassword } from "./passwords";

const prepare = createPrepare({ strictAccess: true });

export const claims = obj({ userId: id("int"), role: enumOf(["editor", "admin"]) });
export type Caller = InferType<typeof claims>;

const SESSION_MS = 30 * 24 * 3600 * 1000;
const COOKIE = { httpOnly: true, sameSite: "strict", path: "/v/1" } as const;

const cookies = obj({ session: string().semantic("password").optional() });
const access = claims
  .extend({ email: email(), token: string().description("A JWT. Send it as a bearer token.") })
  .name("Access");

/** Only this is stored, so a copy of the database opens no session. */
const digest = (token = ""): string => createHash("sha256").update(token).digest("hex");

export function sessionEndpoints(
  db: Database,
  key: string,
  tokenSeconds: number,
): Record<"login" | "renew" | "logout", Endpoint> {
  const grant = ({
    id: userId,
    role,
    email,
  }: {
    id: number;
    role: Caller["role"];
    email: string;
  }) => ({
    userId,
    role,
    email,
    token: jwt.sign({ userId, role }, key, { expiresIn: tokenSeconds }),
  });
  const accountOf = (session: string | undefined) =>
    db
      .selectFrom("session")
      .innerJoin("account", "account.id", "session.userId")
      .select(["account.id", "role", "email"])
      .where("tokenHash", "=", digest(session))
      .where("expiresAt", ">", new Date())
      .executeTakeFirst();

  const login = prepare(
    {
      title: "Log in",
      description: "Gives a short-lived token, and sets the `session` cookie that renews it.",
      hasAccess: anybody,
      receives: {
        body: obj({
          email: email().trim().toLowerCase().example("admin@example.com"),
          password: string().min(1).max(200).semantic("password"),
        }),
      },
      // The 429 is the rate limiter's, which stands before this route.
      returns: [
        access,
        httpErrorSchema(401, "Wrong email or password"),
        httpErrorSchema(429, "Too many attempts"),
      ],
    },
    async ({ body, secure }, res) => {
      const account = await db
        .selectFrom("account")
        .selectAll()
        .where("email", "=", body.email)
        .executeTakeFirst();
      if (!(await verifyPassword(body.password, account?.passwordHash)) || !account)
        return new HttpError(401, "Wrong email or password");
      const session = randomBytes(32).toString("base64url");
      await db.deleteFrom("session").where("expiresAt", "<", new Date()).execute();
      await db
        .insertInto("session")
        .values({
          tokenHash: digest(session),
          userId: account.id,
          expiresAt: new Date(Date.now() + SESSION_MS),
        })
        .execute();
      res.cookie("session", session, { ...COOKIE, secure, maxAge: SESSION_MS });
      return grant(account);
    },
  );

  const renew = prepare(
    {
      title: "Renew the token",
      hasAccess: anybody,
      receives: { cookies },
      returns: [access, httpErrorSchema(401, "Session ended")],
    },
    async ({ valid }) => {
      const account = await accountOf(valid.cookies.session);
      return account ? grant(account) : new HttpError(401, "Session ended");
    },
  );

  const logout = prepare(
    {
      title: "Log out",
      description:
        "Ends this session, or all of the account's. A token stays valid until it expires.",
      hasAccess: anybody,
      receives: { cookies, body: obj({ scope: enumOf(["session", "global"]).default("session") }) },
      returns: [httpCodeSchema(204)],
    },
    async ({ valid, body }, res) => {
      const account = body.scope === "global" ? await accountOf(valid.cookies.session) : undefined;
      const sessions = db.deleteFrom("session");
      await (
        account
          ? sessions.where("userId", "=", account.id)
          : sessions.where("tokenHash", "=", digest(valid.cookies.session))
      ).execute();
      res.clearCookie("session", COOKIE);
      return new HttpCode(204);
    },
  );

  return { login, renew, logout };
}
