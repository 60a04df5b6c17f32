import { sql } from "kysely";
import {
  anybody,
  authenticate,
  createPrepare,
  DontRespond,
  fromHandler,
  HttpError,
  httpDontRespondSchema,
  httpEventsSchema,
} from "@prepkit/prep";
import { addCrud, defineModel } from "@prepkit/prep/crud";
import { createIdempotencyTable, idempotent, transaction } from "@prepkit/prep/postgres";
import { int, obj, string } from "@prepkit/types";
import { databases } from "../../test-support/databases";
import { serve } from "../../test-support/servers";

describe.each(databases)("$name", ({ open }) => {
  let db, trx;
  const errors = [];
  const logError = (_line, _req, _res, error) => errors.push(error.message);
  const prepare = createPrepare({ hasAccess: anybody, logError });
  const start = (options, handler) =>
    serve((app) => app.all("/", prepare({ use: { trx }, ...options }, handler)));
  const add = (on, text = "a") => on.insertInto("note").values({ text, owner: "ada" }).execute();
  const texts = async () =>
    (await db.selectFrom("note").select("text").orderBy("id").execute()).map(({ text }) => text);

  beforeAll(async () => {
    ({ db } = await open());
    trx = transaction(db);
    await sql`create table note (id serial primary key, owner text not null, text text not null unique deferrable initially deferred)`.execute(
      db,
    );
    await createIdempotencyTable(db);
  });
  beforeEach(() => (errors.splice(0), sql`truncate note restart identity`.execute(db)));

  test.each([
    ["a success", () => 1, 200, ["a"]],
    ["a returned error", () => new HttpError(409, "No"), 409, []],
    ["an answer that does not fit", () => "one", 500, []],
    ["a constraint that fails at the commit", async (on) => (await add(on)).length, 500, []],
    [
      "an SQL error that the handler catches",
      (on) => sql`select 1 / 0`.execute(on).catch(() => 1),
      500,
      [],
    ],
    ["an answer through res", (_on, res) => void res.json(1), 500, []],
    ["DontRespond", () => new DontRespond(), 500, []],
  ])(
    "after %s, the status says whether the write is stored",
    async (_name, then, status, stored) => {
      const call = await start(
        { returns: [int()] },
        async ({ ctx }, res) => (await add(ctx.trx)) && then(ctx.trx, res),
      );
      expect([(await call("/")).status, await texts()]).toEqual([status, stored]);
    },
  );

  test("it cannot be used once it has ended", async () => {
    const call = await start({ returns: [httpEventsSchema(int())] }, async function* ({ ctx }) {
      yield (await add(ctx.trx)).length;
    });
    expect([(await call("/")).status, await texts(), errors]).toEqual([
      500,
      [],
      [expect.stringContaining("has ended")],
    ]);
  });

  test("a route that could answer before the commit throws at set-up", () => {
    const idempotency = idempotent(trx, { caller: () => "ada" });
    expect(() =>
      prepare(
        { use: { trx } },
        fromHandler(() => 1),
      ),
    ).toThrow("must return its answer");
    expect(() => prepare({ use: { trx }, returns: [httpDontRespondSchema()] }, () => 1)).toThrow(
      "must return its answer",
    );
    expect(() => prepare({ idempotency, returns: [httpEventsSchema(int())] }, () => 1)).toThrow(
      "cannot store a file or a stream",
    );
  });

  test("inside a test's transaction, it is a savepoint", async () => {
    const stored = await db.transaction().execute(async (outer) => {
      const call = await start({ use: { trx: transaction(outer) } }, async ({ ctx, url }) =>
        (await add(ctx.trx, url)) && url === "/?bad" ? new HttpError(409, "No") : 1,
      );
      await Promise.all([call("/?bad"), call("/?good")]);
      return outer.selectFrom("note").select("text").execute();
    });
    expect(stored).toEqual([{ text: "/?good" }]);
  });

  test("two on one database throw at set-up", () => {
    const idempotency = idempotent(transaction(db.withSchema("public")), { caller: () => "ada" });
    expect(() => prepare({ use: { trx }, idempotency }, () => 1)).toThrow("two transactions");
  });

  const crudOn =
    (on, fields = {}) =>
    (app) => {
      const schema = obj({
        id: int().key().auto().public(),
        owner: string().public(),
        text: string().public(),
        ...fields,
      });
      const model = defineModel({ db: on, table: "note", schema });
      addCrud({
        app,
        prefix: "/note",
        model,
        routes: { post: { hasAccess: anybody } },
        use: { trx: transaction(on) },
        logError,
      });
    };
  const json = { owner: "ada", text: "a" };

  test("CRUD joins it inside a test's transaction", async () => {
    const status = await db
      .transaction()
      .execute(async (outer) => (await (await serve(crudOn(outer)))("/note", { json })).status);
    expect([status, await texts()]).toEqual([201, ["a"]]);
  });

  test("a derived field of joined CRUD routes must take the transaction if it waits", async () => {
    const withField = (derive) => crudOn(db, { count: int().derived(derive).public() });
    expect(() => withField(async () => 1)({})).toThrow('"count" must take it');
    const call = await serve(withField(() => Promise.resolve(1)));
    expect([(await call("/note", { json })).status, await texts(), errors]).toEqual([
      500,
      [],
      [expect.stringContaining('"count" must take it')],
    ]);
  });

  test("CRUD joins it, with its isolation, its row-level security and its keys", async () => {
    const role = `tenant_${process.pid}_${Date.now()}`;
    for (const statement of [
      `create role ${role}`,
      `grant all on note, note_id_seq, prepkit_idempotency to ${role}`,
      "alter table note enable row level security",
      "create policy own on note using (owner = current_setting('app.user'))",
    ])
      await sql.raw(statement).execute(db);
    const scoped = transaction(db, {
      isolation: "repeatable read",
      setUp: (on, _req, user) =>
        sql`select set_config('role', ${role}, true), set_config('app.user', ${user}, true)`.execute(
          on,
        ),
    });
    const hasAccess = authenticate((req) => req.get("x-user"))();
    const seen = [];
    const call = await serve((app) =>
      addCrud({
        app,
        prefix: "/note",
        model: defineModel({
          db,
          table: "note",
          schema: obj({
            id: int().key().auto().public(),
            owner: string().public(),
            text: string().public(),
          }),
        }),
        routes: { get: { hasAccess }, post: { hasAccess } },
        use: { trx: scoped },
        idempotency: idempotent(scoped, { caller: (_req, user) => user, required: true }),
        logError,
        async onWrite({ req, trx: own }) {
          const { rows } =
            await sql`select current_setting('transaction_isolation') as level`.execute(own);
          seen.push([own === req.ctx.trx, rows[0].level]);
        },
      }),
    );
    const post = async (user, key, json) =>
      (await call("/note", { json, headers: { "x-user": user, "idempotency-key": key } })).status;
    const note = { owner: "ada", text: "a" };
    expect([await post("ada", "1", note), await post("ada", "1", note)]).toEqual([201, 201]);
    expect([await post("ada", "2", note), await post("bob", "1", { ...note, text: "b" })]).toEqual([
      409, 403,
    ]);
    expect((await call("/note", { headers: { "x-user": "bob" } })).body.data).toEqual([]);
    expect([await texts(), seen[0], errors]).toEqual([["a"], [true, "repeatable read"], []]);
    await sql.raw(`drop owned by ${role}`).execute(db);
    await sql.raw(`drop role ${role}`).execute(db);
  });
});
