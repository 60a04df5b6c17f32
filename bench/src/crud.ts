import assert from "node:assert/strict";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { anybody, createServer } from "@prepkit/prep";
import { addCrud, defineModel } from "@prepkit/prep/crud";
import { date, int, obj, string } from "@prepkit/types";
import express from "express";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { figure, interleave, median, pairedRatio, printTable } from "./report.js";

const SIZES = [10_000, 1_000_000];
const SCHEMA = `prepkit_bench_${process.pid}`;

/** What is measured, and the order that it has. Each order has an index. */
const CASES: [label: string, route: string, order: string][] = [
  ["by key", "quick", "id"],
  ["newest first", "quick", "-created"],
  ["by a column with nulls", "quick", "rank"],
  ["in two directions", "quick", "kind,-created"],
  ["by key, with total", "counted", "id"],
];

const schema = obj({
  id: int().key().auto().public(),
  title: string().public(),
  kind: int().public(),
  rank: int().optional().public(),
  created: date().public(),
});

async function fill(db: Kysely<unknown>, size: number): Promise<void> {
  const table = `${SCHEMA}.t${size}`;
  for (const statement of [
    `create table ${table} as select n as id, 'Title ' || n as title, n % 3 as kind, case when n % 10 > 0 then n % 1000 end as rank,
      timestamptz '2020-01-01' + n * interval '1.001 second' as created from generate_series(1, ${size}) n`,
    `alter table ${table} add primary key (id)`,
    ...["created, id", "rank, id", "kind, created desc, id desc"].map(
      (columns) => `create index on ${table} (${columns})`,
    ),
    `analyze ${table}`,
  ])
    await sql.raw(statement).execute(db);
}

async function pageAt(url: string): Promise<{ data: unknown[]; next: string }> {
  const page = (await (await fetch(url)).json()) as { data: unknown[]; next: string };
  assert.equal(page.data.length, 50);
  return page;
}

async function millisecondsFor(url: string): Promise<number> {
  const times: number[] = [];
  while (times.length < 15) {
    const start = performance.now();
    await pageAt(url);
    times.push(performance.now() - start);
  }
  return median(times);
}

async function measure(db: Kysely<unknown>): Promise<void> {
  const app = express();
  for (const size of SIZES) {
    await fill(db, size);
    const model = defineModel({ db: db.withSchema(SCHEMA), table: `t${size}`, schema });
    addCrud({
      prefix: `/quick${size}`,
      app,
      model,
      routes: { get: { hasAccess: anybody, total: false } },
    });
    addCrud({ prefix: `/counted${size}`, app, model, routes: { get: anybody } });
  }
  const server = createServer(app).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  const rows: string[][] = [];
  for (const [label, route, order] of CASES) {
    const urls: string[] = [];
    for (const size of SIZES) {
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${route}${size}?order=${order}`;
      urls.push(`${url}&cursor=${(await pageAt(`${url}&offset=${size * 0.6}`)).next}`);
    }
    const [few = [], many = []] = (await interleave(urls, millisecondsFor)).values();
    rows.push([
      label,
      figure(median(few), 1),
      figure(median(many), 1),
      figure(pairedRatio(many, few), 2),
    ]);
  }
  server.close().closeAllConnections();
  printTable(
    "CRUD: a page of 50 by cursor, from the middle of a table",
    ["order", "ms at 10,000", "ms at 1,000,000", "ratio"],
    rows,
  );
}

export async function benchCrud(): Promise<void> {
  const connectionString = process.env.TEST_DATABASE_URL;
  if (!connectionString) {
    console.log(
      "\nThe CRUD group is skipped. Set TEST_DATABASE_URL to a PostgreSQL database in which it may make a schema.",
    );
    return;
  }
  const db = new Kysely<unknown>({
    dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString }) }),
  });
  await db.schema.createSchema(SCHEMA).execute();
  try {
    await measure(db);
  } finally {
    await db.schema.dropSchema(SCHEMA).cascade().execute();
    await db.destroy();
  }
}
