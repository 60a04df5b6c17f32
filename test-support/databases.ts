import { randomUUID } from "node:crypto";
import { sql } from "kysely";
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

export async function openPostgres() {
  const [admin, name] = [opened({ url: serverUrl }), `test_${randomUUID().replaceAll("-", "")}`];
  await sql`create database ${sql.id(name)}`.execute(admin);
  cleanUps.push(() => sql`drop database ${sql.id(name)} with (force)`.execute(admin));
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  return { db: opened({ url }), url };
}

export const databases = [
  { name: "PGlite", open: async () => ({ db: opened({}) }) },
  ...(serverUrl ? [{ name: "PostgreSQL", open: openPostgres }] : []),
];

export const describeOnPostgres = serverUrl ? describe : describe.skip;
