import { createIdempotencyTable } from "@prepkit/prep/postgres";
import { sql } from "kysely";
import { db } from "./database";

const STATEMENTS = `
  create table org (id int primary key, name text not null, last_event int not null default 0);
  create table member (org_id int references org, user_id text, role text not null, primary key (org_id, user_id));
  create table product (id serial primary key, org_id int not null references org, name text not null, cents int not null, stock int not null);
  create table purchase (id serial primary key, org_id int not null references org, user_id text not null, product_id int not null references product, quantity int not null, cents int not null);
  create table event (org_id int references org, position int, purchase_id int not null references purchase, at timestamptz not null default now(), primary key (org_id, position));
  create table rate_limit (key varchar(255) primary key, points int not null default 0, expire bigint);
  insert into org values (1, 'Acme'), (2, 'Globex');
  insert into member values (1, 'ada', 'owner'), (1, 'bob', 'buyer'), (2, 'eve', 'owner');
  insert into product (org_id, name, cents, stock) values (1, 'Anvil', 4900, 10000), (1, 'Rocket', 99900, 3), (2, 'Lamp', 1900, 50)`;

/** Makes the tables and some rows, on the first start. Instances that start together take turns. */
export async function createTables(): Promise<void> {
  await db.transaction().execute(async (trx) => {
    await sql`select pg_advisory_xact_lock(1)`.execute(trx);
    const { rows } = await sql`select from pg_tables where tablename = 'org'`.execute(trx);
    if (rows.length === 0)
      for (const statement of STATEMENTS.split(";")) await sql.raw(statement).execute(trx);
    await createIdempotencyTable(trx);
  });
}
