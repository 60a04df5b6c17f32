import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import {
  CamelCasePlugin,
  Kysely,
  PostgresDialect,
  type Generated,
  type PostgresPool,
} from "kysely";
import { Pool } from "pg";

/** The tables that are queried by hand. The models describe the others. */
export interface Tables {
  setting: { name: string; value: string };
  account: { id: Generated<number>; email: string; passwordHash: string; role: "editor" | "admin" };
  session: { tokenHash: string; userId: number; expiresAt: Date };
  subscription: {
    id: number;
    userId: number;
    mode: string;
    active: boolean;
    conditions: unknown;
    instructions: unknown;
  };
  execution: { userId: number; subscriptionId: number; summary: string };
}

export type Database = Kysely<Tables>;

function serverPool(connectionString: string): Pool {
  const pool = new Pool({ connectionString, connectionTimeoutMillis: 10_000 });
  // Without these listeners, a lost connection would end the process. A running query still fails, and the pool reconnects.
  pool.on("error", () => undefined).on("connect", (client) => client.on("error", () => undefined));
  return pool;
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Two processes on one PGlite folder would corrupt it. */
function lock(folder: string): () => void {
  const file = join(folder, "lock");
  mkdirSync(folder, { recursive: true });
  const owner = Number(readFileSync(file, { encoding: "utf8", flag: "a+" }));
  if (isRunning(owner))
    throw new Error(`${folder} is in use by process ${owner}. Stop it, or set DATA_DIR.`);
  writeFileSync(file, String(process.pid));
  return () => rmSync(file, { force: true });
}

/** PGlite as a pool of one connection, so that transactions take turns. */
function embeddedPool(folder: string | undefined): PostgresPool {
  const unlock = folder === undefined ? undefined : lock(folder);
  const pglite = new PGlite(folder && join(folder, "pglite"));
  let queue = Promise.resolve();
  const query = async (text: string, values: unknown[]) => {
    const { rows, affectedRows } = await pglite.query(text, values);
    return { rows, rowCount: affectedRows, command: text.trimStart().slice(0, 6).toUpperCase() };
  };
  const connect = () =>
    new Promise((give) => {
      queue = queue.then(() => new Promise((release) => give({ query, release })));
    });
  // Kysely's type also has pg's cursors, which only streaming uses.
  return { connect, end: () => pglite.close().then(unlock) } as PostgresPool;
}

/** PostgreSQL at `url`, or else PGlite in `folder`, or in memory. It connects on first use. */
export function connect({ url, folder }: { url?: string; folder?: string }): Database {
  const dialect = new PostgresDialect({
    pool: async () => (url ? serverPool(url) : embeddedPool(folder)),
  });
  return new Kysely({
    dialect,
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  });
}
