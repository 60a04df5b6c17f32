import { once } from "node:events";
import { closeSignal, HttpError, httpErrorSchema, httpEventsSchema, withId } from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { sql, type Transaction } from "kysely";
import { db, news, type Tables } from "./database";
import { isOwner, loggedIn, prepare } from "./tenants";

export const order = obj({
  id: int(),
  userId: string(),
  productId: int(),
  quantity: int(),
  cents: int(),
}).name("Order");

/**
 * The counter's row stays locked until the commit, so positions become visible in their order. With a serial
 * column they would not, and a reader would pass over an event that commits late.
 */
export async function appendEvent(
  trx: Transaction<Tables>,
  orgId: number,
  purchaseId: number,
): Promise<void> {
  const { lastEvent } = await trx
    .updateTable("org")
    .set((row) => ({ lastEvent: row("lastEvent", "+", 1) }))
    .where("id", "=", orgId)
    .returning("lastEvent")
    .executeTakeFirstOrThrow();
  await trx.insertInto("event").values({ orgId, position: lastEvent, purchaseId }).execute();
  await sql`select pg_notify('news', ${String(orgId)})`.execute(trx);
}

export const trimLog = () =>
  db
    .deleteFrom("event")
    .where("at", "<", sql<Date>`now() - interval '7 days'`)
    .execute();

/** The request's transaction has ended by the time this runs, so it reads through `db`. */
async function* ordersAfter(orgId: number, after: number, closed: AbortSignal) {
  while (!closed.aborted) {
    // NOTIFY only ends the wait early. It is listened for before the query, so that none is missed.
    const woken = once(news, String(orgId), { signal: AbortSignal.timeout(1000) }).catch(
      () => undefined,
    );
    const rows = await db
      .selectFrom("event")
      .innerJoin("purchase", "purchase.id", "event.purchaseId")
      .selectAll("purchase")
      .select("position")
      .where("event.orgId", "=", orgId)
      .where("position", ">", after)
      .orderBy("position")
      .limit(100)
      .execute();
    for (const row of rows) yield withId((after = row.position), row);
    if (rows.length === 0) await woken;
  }
}

export const followOrders = prepare(
  {
    name: "orders.feed",
    title: "Follow the orders",
    hasAccess: loggedIn(isOwner),
    returns: [
      httpEventsSchema(order, { resumable: true }),
      httpErrorSchema(410, "Events are gone"),
    ],
  },
  async ({ ctx, lastEventId }, res) => {
    const { orgId } = ctx.member;
    const { lastEvent, kept } = await ctx.trx
      .selectFrom("org")
      .select([
        "lastEvent",
        sql<number>`(select count(*)::int from event where org_id = org.id)`.as("kept"),
      ])
      .where("id", "=", orgId)
      .executeTakeFirstOrThrow();
    const after = Number(lastEventId ?? lastEvent - kept);
    const isInLog = Number.isInteger(after) && after >= lastEvent - kept && after <= lastEvent;
    return isInLog
      ? ordersAfter(orgId, after, closeSignal(res))
      : new HttpError(410, "Events are gone");
  },
);
