import "./env.js";
import { randomBytes } from "node:crypto";
import { createPrepare, validJwt } from "@prepkit/prep";
import { int, obj } from "@prepkit/types";
import jwt from "jsonwebtoken";

if (process.env.NODE_ENV === "production" && !process.env.JWT_KEY)
  throw new Error("Set JWT_KEY to a long random text.");

// Without JWT_KEY, a restart logs everybody out.
const key = process.env.JWT_KEY || randomBytes(32);

export const tokenFor = (userId: number): string => jwt.sign({ userId }, key, { expiresIn: "1h" });

/** A route needs a log-in, unless it has a `hasAccess` of its own. */
export const prepare = createPrepare({
  strictAccess: true,
  hasAccess: validJwt(key, { claims: obj({ userId: int() }) }),
});
