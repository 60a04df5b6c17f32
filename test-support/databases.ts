import { randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Kysely, PostgresDialect, sql } from "kysely";
import { Client } from "pg";
import { connect } from "../examples/catalog/server/database";

/** A PostgreSQL server on which the tests may create databases. */
const serverUrl = process.env.TEST_DATABASE_URL;
if (!serverUrl && process.env.REQUIRE_SERVICES) throw new Error("TEST_DATABASE_URL is not set.");

const cleanUps = [];
afterAll(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

function opened(location) {
  const db = connect(location);
  cleanUps.push(() => db.destroy());
  return db;
}

/** A new database. `settings` are those of CREATE DATABASE. */
export async function openPostgres(settings = "") {
  const [admin, name] = [opened({ url: serverUrl }), `test_${randomUUID().replaceAll("-", "")}`];
  await sql`create database ${sql.id(name)} ${sql.raw(settings)}`.execute(admin);
  cleanUps.push(() => sql`drop database ${sql.id(name)} with (force)`.execute(admin));
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  return { db: opened({ url }), url };
}

export const databases = [
  { name: "PGlite", open: async () => ({ db: opened({}) }) },
  ...(serverUrl ? [{ name: "PostgreSQL", open: openPostgres }] : []),
];

export const describeOnPostgres = serverUrl ? describe : describe.skip;

/** Kysely on one connection with no plugins, so that a test's settings hold for every statement. */
function onOneConnection(query, end) {
  let queue = Promise.resolve();
  const take = () =>
    new Promise(
      (give) => (queue = queue.then(() => new Promise((release) => give({ query, release })))),
    );
  const db = new Kysely({ dialect: new PostgresDialect({ pool: { connect: take, end } }) });
  cleanUps.push(end);
  return db;
}

export const singleConnections = databases.map(({ name }) => ({
  name,
  async open() {
    if (name === "PostgreSQL") {
      const client = new Client((await openPostgres()).url);
      await client.connect();
      return onOneConnection(
        (...parts) => client.query(...parts),
        () => client.end(),
      );
    }
    const load = createRequire(join(__dirname, "../examples/catalog/package.json"));
    const { citext } = load("@electric-sql/pglite/contrib/citext");
    const pglite = new (load("@electric-sql/pglite").PGlite)({ extensions: { citext } });
    return onOneConnection(
      (...parts) => pglite.query(...parts),
      () => pglite.close(),
    );
  },
}));
