import { createPrepare, HttpError, httpErrorSchema, jwtAnd, resource } from "@prepkit/prep";
import { transaction } from "@prepkit/prep/postgres";
import { int, obj, string, type InferType } from "@prepkit/types";
import { db } from "./database";
import { settings } from "./settings";

const claims = obj({ sub: string() });
export type Token = InferType<typeof claims>;
export const loggedIn = jwtAnd(settings.JWT_KEY, { claims });

/** The ids are PostgreSQL integers. */
export const rowId = int()
  .min(1)
  .max(2 ** 31 - 1);
export const inOrg = obj({ orgId: rowId });

export const trx = transaction(db);

/** The caller's membership in the path's organisation. To an outsider, that does not exist. */
export const member = resource(
  { use: [trx], returns: [httpErrorSchema(404, "No such organisation")] },
  async (req: { params: { orgId: number } }, token: Token) =>
    (await (
      await trx(req)
    )
      .selectFrom("member")
      .selectAll()
      .where("orgId", "=", req.params.orgId)
      .where("userId", "=", token.sub)
      .executeTakeFirst()) ?? new HttpError(404, "No such organisation"),
);

const isMember = async (req: object) => Boolean(await member(req));
export const isOwner = async (req: object) => (await member(req)).role === "owner";

/** Every route is for the members of one organisation, and runs in a transaction. */
export const prepare = createPrepare({
  strictAccess: true,
  hasAccess: loggedIn(isMember),
  receives: { params: inOrg },
  use: { trx, member },
});
