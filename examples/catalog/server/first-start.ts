import { randomBytes } from "node:crypto";
import type { Database } from "./database";
import { hashPassword } from "./passwords";

export const DEMO_ACCOUNTS = [
  { email: "admin@example.com", role: "admin" },
  { email: "editor@example.com", role: "editor" },
] as const;

/** The stored JWT key. The one start that makes it also makes the demo accounts, and gets their password. */
export function loadSecrets(db: Database): Promise<{ key: string; password?: string }> {
  return db.transaction().execute(async (trx) => {
    const made = await trx
      .insertInto("setting")
      .values({ name: "jwtKey", value: randomBytes(32).toString("base64url") })
      .onConflict((conflict) => conflict.doNothing())
      .returning("value")
      .executeTakeFirst();
    if (!made)
      return trx
        .selectFrom("setting")
        .select("value as key")
        .where("name", "=", "jwtKey")
        .executeTakeFirstOrThrow();
    const password = randomBytes(9).toString("base64url");
    for (const account of DEMO_ACCOUNTS)
      await trx
        .insertInto("account")
        .values({ ...account, passwordHash: await hashPassword(password) })
        .execute();
    return { key: made.value, password };
  });
}
