import { HttpCode, httpCodeSchema, HttpError, httpErrorSchema, resource } from "@prepkit/prep";
import { idempotent } from "@prepkit/prep/postgres";
import { array, int, obj, string } from "@prepkit/types";
import { RateLimiterMemory, RateLimiterPostgres } from "rate-limiter-flexible";
import { pool } from "./database";
import { appendEvent, order } from "./feed";
import { settings } from "./settings";
import { inOrg, isOwner, loggedIn, member, prepare, rowId, trx, type Token } from "./tenants";

const product = obj({ id: int(), name: string(), cents: int(), stock: int().permission("owner") });

export const listProducts = prepare(
  {
    name: "products.list",
    title: "List the products",
    tool: true,
    permissions: async (_token, req) => [(await member(req)).role],
    returns: [array(product)],
  },
  ({ ctx }) =>
    ctx.trx
      .selectFrom("product")
      .selectAll()
      .where("orgId", "=", ctx.member.orgId)
      .orderBy("id")
      .execute(),
);

const limit = { points: settings.CHECKOUTS_PER_MINUTE, duration: 60 };
const limiter = pool
  ? new RateLimiterPostgres({
      ...limit,
      storeClient: pool,
      storeType: "pool",
      tableName: "rate_limit",
      tableCreated: true,
    })
  : new RateLimiterMemory(limit);
const userOf = (_req: unknown, token: Token) => token.sub;
export const idempotency = idempotent(trx, { caller: userOf });

export const checkOut = prepare(
  {
    name: "orders.create",
    title: "Place an order",
    tool: true,
    rateLimit: { limiter, key: userOf, name: "checkout" },
    idempotency,
    receives: { body: obj({ productId: rowId, quantity: int().min(1).max(100) }) },
    returns: [
      httpCodeSchema(201, order),
      httpErrorSchema(404, "No such product"),
      httpErrorSchema(409, "Out of stock", obj({ left: int() })),
    ],
  },
  async ({ body, ctx }) => {
    const { orgId, userId } = ctx.member;
    const bought = await ctx.trx
      .updateTable("product")
      .set((row) => ({ stock: row("stock", "-", body.quantity) }))
      .where("id", "=", body.productId)
      .where("orgId", "=", orgId)
      .returning(["stock", "cents"])
      .executeTakeFirst();
    if (!bought) return new HttpError(404, "No such product");
    // An error rolls the transaction back, so the stock is as before.
    if (bought.stock < 0)
      return new HttpError(409, "Out of stock").with({ left: bought.stock + body.quantity });
    const made = await ctx.trx
      .insertInto("purchase")
      .values({ ...body, orgId, userId, cents: bought.cents * body.quantity })
      .returningAll()
      .executeTakeFirstOrThrow();
    await appendEvent(ctx.trx, orgId, made.id);
    return new HttpCode(201, made);
  },
);

/** The rule and the handler both need it, and it is loaded once. */
const purchase = resource(
  { use: [trx, member], returns: [httpErrorSchema(404, "No such order")] },
  async (req: { params: { orderId: number } }) =>
    (await (
      await trx(req)
    )
      .selectFrom("purchase")
      .selectAll()
      .where("orgId", "=", (await member(req)).orgId)
      .where("id", "=", req.params.orderId)
      .executeTakeFirst()) ?? new HttpError(404, "No such order"),
);

export const getOrder = prepare(
  {
    name: "orders.get",
    title: "Read an order",
    tool: true,
    receives: { params: inOrg.extend({ orderId: rowId }) },
    use: { purchase },
    hasAccess: loggedIn(
      async (req, token) => (await purchase(req)).userId === token.sub || isOwner(req),
    ),
    returns: [order],
  },
  ({ ctx }) => ctx.purchase,
);
