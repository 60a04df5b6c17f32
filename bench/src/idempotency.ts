import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { anybody, createPrepare, createServer, shutDown } from "@prepkit/prep";
import { createIdempotencyTable, idempotent, transaction } from "@prepkit/prep/postgres";
import { int, obj, string } from "@prepkit/types";
import express from "express";
import { Kysely, PostgresDialect, sql, type Generated } from "kysely";
import pg from "pg";
import { load, withWrk } from "./http/run.js";
import { figure, interleave, pairedRatio, printTable, withSpread } from "./report.js";

const SCHEMA = `prepkit_bench_${process.pid}`;

type Database = Kysely<{ note: { id: Generated<number>; text: string } }>;

const insert = (db: Database, text: string): Promise<{ id: number }> =>
  db.insertInto("note").values({ text }).returning("id").executeTakeFirstOrThrow();

function appFor(db: Database): express.Express {
  const trx = transaction(db);
  const prepare = createPrepare({
    hasAccess: anybody,
    receives: { body: obj({ text: string() }) },
  });
  const returns = [obj({ id: int() })];
  const idempotency = idempotent(trx, { caller: () => "bench", required: true });
  return express()
    .post(
      "/kysely",
      prepare({ returns }, ({ body }) => db.transaction().execute((own) => insert(own, body.text))),
    )
    .post(
      "/transaction",
      prepare({ returns, use: { trx } }, ({ ctx, body }) => insert(ctx.trx, body.text)),
    )
    .post(
      "/idempotent",
      prepare({ returns, use: { trx }, idempotency }, ({ ctx, body }) =>
        insert(ctx.trx, body.text),
      ),
    );
}

/** Every request has a new key. */
const luaFor = (path: string, run: number): string => `local sent = 0
  function request()
    sent = sent + 1
    return wrk.format("POST", "${path}", { ["Content-Type"] = "application/json", ["Idempotency-Key"] = "${run}-" .. sent }, '{"text":"a"}')
  end
  function done(summary)
    print("RESULT", summary.requests * 1e6 / summary.duration, 0, summary.errors.status + summary.errors.read)
  end`;

async function compare(db: Database, script: string): Promise<void> {
  await createIdempotencyTable(db);
  await sql`create table note (id serial primary key, text text not null)`.execute(db);
  const server = createServer(appFor(db)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  let runs = 0;
  const measure = async (path: string): Promise<number> => {
    writeFileSync(script, luaFor(path, runs++));
    return (await load({ name: path, url }, script, 2)).rate;
  };
  const paths = ["/kysely", "/transaction", "/idempotent"];
  await interleave(paths, measure, 1);
  const samples = await interleave(paths, measure);
  const { rows } = await sql`select from prepkit_idempotency limit 1`.execute(db);
  assert.equal(rows.length, 1);
  const ratio = (own: number[], other: string): string =>
    figure(pairedRatio(own, samples.get(other) ?? []), 2);
  printTable(
    "An insert on PostgreSQL",
    ["route", "requests/s", "Kysely's transaction = 1", "transaction() = 1"],
    [...samples].map(([path, own]) => [
      path,
      withSpread(own),
      ratio(own, "/kysely"),
      ratio(own, "/transaction"),
    ]),
  );
  await shutDown(server);
}

export async function benchIdempotency(): Promise<void> {
  const connectionString = process.env.TEST_DATABASE_URL;
  if (!connectionString)
    return console.log("\nThe group idempotency is skipped: set TEST_DATABASE_URL.");
  const pool = new pg.Pool({ connectionString, options: `-c search_path=${SCHEMA}` });
  const db: Database = new Kysely({ dialect: new PostgresDialect({ pool }) });
  try {
    await db.schema.createSchema(SCHEMA).execute();
    await withWrk((script) => compare(db, script));
  } finally {
    await db.schema.dropSchema(SCHEMA).ifExists().cascade().execute();
    await db.destroy();
  }
}
