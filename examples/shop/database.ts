import { EventEmitter } from "node:events";
import { PGlite } from "@electric-sql/pglite";
import {
  CamelCasePlugin,
  Kysely,
  PostgresDialect,
  type Generated,
  type PostgresPool,
} from "kysely";
import { Client, Pool } from "pg";
import { settings } from "./settings";

export interface Tables {
  org: { id: number; name: string; lastEvent: Generated<number> };
  member: { orgId: number; userId: string; role: "owner" | "buyer" };
  product: { id: Generated<number>; orgId: number; name: string; cents: number; stock: number };
  purchase: {
    id: Generated<number>;
    orgId: number;
    userId: string;
    productId: number;
    quantity: number;
    cents: number;
  };
  event: { orgId: number; position: number; purchaseId: number; at: Generated<Date> };
}

const connectionString = settings.DATABASE_URL;
const ignore = (): void => undefined;

export const pool = connectionString
  ? new Pool({
      connectionString,
      // PostgreSQL ends the transaction of an instance that has hung or died, which frees its locks.
      options: "-c idle_in_transaction_session_timeout=10s -c client_connection_check_interval=1s",
    })
  : undefined;
// Without these listeners, a lost connection would end the process.
pool?.on("error", ignore).on("connect", (client) => client.on("error", ignore));

/** Emits an organisation's id when its log has grown. */
export const news = new EventEmitter().setMaxListeners(0);

/** PGlite has one connection, which each user gives back before the next one gets it. */
async function embedded(): Promise<PostgresPool> {
  const pglite = new PGlite();
  await pglite.listen("news", (orgId) => news.emit(orgId));
  async function query(text: string, values: unknown[]) {
    const result = await pglite.query(text, values);
    return {
      ...result,
      rowCount: result.affectedRows,
      command: /\w+/.exec(text)?.[0].toUpperCase(),
    };
  }
  let free = Promise.resolve();
  const connect = () =>
    new Promise(
      (lend) => (free = free.then(() => new Promise((release) => lend({ query, release })))),
    );
  // Kysely's type also has pg's cursors, which only streaming uses.
  return { connect, end: () => pglite.close() } as PostgresPool;
}

export const db = new Kysely<Tables>({
  dialect: new PostgresDialect({ pool: pool ?? embedded }),
  plugins: [new CamelCasePlugin()],
});

/** Hears every instance's NOTIFY, and returns the function that stops that. If the connection is lost, readers still poll. */
export async function listenForNews(): Promise<() => Promise<void>> {
  if (!connectionString) return () => Promise.resolve();
  const client = new Client({ connectionString }).on("error", ignore);
  await client.on("notification", ({ payload = "" }) => news.emit(payload)).connect();
  await client.query("listen news");
  return () => client.end();
}
