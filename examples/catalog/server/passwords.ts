import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

const COST = 2 ** 16;

function derive(password: string, salt: string, cost: number): Promise<Buffer> {
  return new Promise((done, fail) =>
    scrypt(
      password.normalize(),
      salt,
      32,
      { N: cost, p: 2, maxmem: 256 * 8 * cost },
      (error, key) => (error ? fail(error) : done(key)),
    ),
  );
}

/** The hash names its cost, so that the cost can be raised later. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", COST, salt, (await derive(password, salt, COST)).toString("hex")].join(":");
}

/** It takes as long with no hash, so that the time does not tell which accounts exist. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, cost = COST, salt = "", expected] = hash?.split(":") ?? [];
  const actual = await derive(password, salt, Number(cost));
  return expected !== undefined && timingSafeEqual(actual, Buffer.from(expected, "hex"));
}
