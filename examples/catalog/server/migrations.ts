import { Migrator, sql, type Migration } from "kysely";
import type { Database } from "./database";

const statements = (...all: string[]): Migration => ({
  async up(db) {
    for (const statement of all) await sql.raw(statement).execute(db);
  },
});

const ID = "id integer generated always as identity primary key";
const OWNER = "user_id integer not null references account on delete cascade";
const CREATED = "created_at timestamptz not null default now()";

// Stored databases have run these. To change a table, add a migration; never edit one.
const migrations: Record<string, Migration> = {
  "001-accounts": statements(
    "create table setting (name text primary key, value text not null)",
    `create table account (${ID}, email text not null unique, password_hash text not null, role text not null)`,
    `create table session (token_hash text primary key, ${OWNER}, expires_at timestamptz not null)`,
  ),
  "002-catalog": statements(
    `create table tag (${ID}, name text not null unique, color text not null, internal_note text, ${CREATED})`,
    `create table media (${ID}, title text not null, url text not null, tag_id integer references tag, ${CREATED})`,
    "create index on media (tag_id)",
  ),
  "003-subscriptions": statements(
    `create table subscription (${ID}, ${OWNER}, mode text not null, active boolean not null, conditions jsonb not null, instructions jsonb not null, notes text)`,
    `create table execution (${ID}, ${OWNER}, subscription_id integer not null references subscription on delete cascade, summary text not null, ${CREATED})`,
  ),
};

/** Kysely takes a lock, so several instances may start at once. */
export async function migrate(db: Database): Promise<void> {
  const { error } = await new Migrator({
    db: db.withoutPlugins(),
    provider: { getMigrations: async () => migrations },
  }).migrateToLatest();
  if (error) throw error;
}
