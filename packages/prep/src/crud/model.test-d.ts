import { date, int, obj, string } from "@prepkit/types";
import { expectTypeOf } from "expect-type";
import express from "express";
import type { Kysely } from "kysely";
import { anybody } from "../index";
import { addCrud, defineModel, type InferItem, type InferRow, type InferWrite } from "./index";

declare const db: Kysely<{ note: { id: number } }>;
const schema = obj({
  id: int().key().auto().public(),
  secret: string().default("x"),
  body_text: string().public().mapped("text").min(1),
  rank: int().public().optional(),
  size: int().default(1).public(),
  created: date().readOnly().public(),
  length: int()
    .derived((row: { body_text: string }) => row.body_text.length)
    .public(),
});
const model = defineModel({ db, table: "note", schema });

expectTypeOf<InferItem<typeof model>>().toEqualTypeOf<{
  id: number;
  text: string;
  rank?: number;
  size: number;
  created: Date;
  length: number;
}>();
expectTypeOf<InferWrite<typeof model>>().toEqualTypeOf<{
  text: string;
  rank?: number;
  size?: number;
}>();
expectTypeOf<InferRow<typeof model>>().toEqualTypeOf<{
  id: number;
  secret: string;
  body_text: string;
  rank?: number;
  size: number;
  created: Date;
}>();

const endpoints = addCrud({
  prefix: "/note",
  app: express(),
  model,
  routes: {
    get: anybody,
    post: { access: (_req, me) => me.sub === "1" },
    put: ({ params }) => params.id === 1,
  },
  onWrite: ({ row, trx }) => trx.selectFrom("note").where("id", "=", row.id),
});
expectTypeOf<keyof typeof endpoints>().toEqualTypeOf<"get" | "post" | "put">();

// @ts-expect-error a derived value has the field's type
int().derived(() => "text");

declare const unclear: () => boolean | undefined;
// @ts-expect-error undefined would grant
addCrud({ prefix: "/note", app: express(), model, routes: { get: { hasAccess: unclear } } });

// A transaction stands in for the database, as in a test that rolls back.
void db
  .startTransaction()
  .execute()
  .then((trx) => {
    expectTypeOf(defineModel({ db: trx, table: "note", schema })).toEqualTypeOf(model);
  });
void db.transaction().execute(async (trx) => {
  expectTypeOf(defineModel({ db: trx, table: "note", schema })).toEqualTypeOf(model);
});
