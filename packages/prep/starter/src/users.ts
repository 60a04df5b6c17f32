import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { promisify } from "node:util";
import { anybody, HttpCode, httpCodeSchema, HttpError, httpErrorSchema } from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { prepare, tokenFor } from "./access.js";

// Put your database here.
const users = new Map<string, { id: number; name: string; salt: Buffer; hash: Buffer }>();

const hashOf = (password: string, salt: Buffer): Promise<Buffer> =>
  promisify<string, Buffer, number, Buffer>(scrypt)(password, salt, 32);

const credentials = obj({
  name: string().min(1).max(40).example("ada"),
  password: string().min(8).max(200).semantic("password"),
});

export const signUp = prepare(
  {
    title: "Sign up",
    hasAccess: anybody,
    receives: { body: credentials },
    returns: [
      httpCodeSchema(201, obj({ id: int(), name: string() })),
      httpErrorSchema(409, "Name is taken"),
    ],
  },
  async ({ body }) => {
    const salt = randomBytes(16);
    const hash = await hashOf(body.password, salt);
    if (users.has(body.name)) return new HttpError(409, "Name is taken");
    const user = { id: users.size + 1, name: body.name, salt, hash };
    users.set(user.name, user);
    // Only what `returns` declares is sent, so the salt and the hash stay here.
    return new HttpCode(201, user);
  },
);

export const logIn = prepare(
  {
    title: "Log in",
    description: "Gives a token for an hour. Send it as `Authorization: Bearer <token>`.",
    hasAccess: anybody,
    receives: { body: credentials },
    returns: [obj({ token: string() }), httpErrorSchema(401, "Wrong name or password")],
  },
  async ({ body }) => {
    const user = users.get(body.name);
    // An unknown name takes as long as a wrong password.
    const hash = await hashOf(body.password, user?.salt ?? randomBytes(16));
    return user && timingSafeEqual(hash, user.hash)
      ? { token: tokenFor(user.id) }
      : new HttpError(401, "Wrong name or password");
  },
);
