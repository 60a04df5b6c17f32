import { runInThisContext } from "node:vm";
import * as t from "@prepkit/types";
import fc from "fast-check";
import { sql } from "kysely";
import { awkwardText, runs } from "../../test-support/arbitraries";
import { singleConnections } from "../../test-support/databases";
import { serve } from "../../test-support/servers";
import { anybody } from "@prepkit/prep";
import { addCrud, checkModel, defineModel } from "@prepkit/prep/crud";

const routes = Object.fromEntries(
  ["get", "getByIds", "post", "patch"].map((name) => [name, anybody]),
);
const some = (...values) => fc.constantFrom(...values);
const whole = (bits) => fc.bigInt(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const texts = fc.oneof(
  awkwardText.filter((text) => !text.includes("\0")),
  some("{a,b}", "NULL", '{"a":1}', "2020-01-01T00:00:00Z"),
);
const instants = fc.oneof(
  fc
    .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
    .map((date) => date.toISOString()),
  some(
    "1890-01-01T00:00:00.000Z",
    "0001-01-01T00:00:00.000Z",
    "9999-12-31T23:59:59.999Z",
    "2026-03-29T01:30:00.000Z",
    "1969-12-31T23:59:59.999Z",
  ),
);
const micros = instants.map((text) => text.replace("Z", "456Z"));
const cents = fc
  .integer({ min: -99_999_999, max: 99_999_999 })
  .map((count) => (count / 100).toFixed(2));
const bytes = fc.uint8Array({ maxLength: 70 }).map((all) => Buffer.from(all));
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
const json = fc
  .jsonValue({ maxDepth: 2 })
  .map((value) => JSON.parse(JSON.stringify(value)))
  .filter((value) => value !== null);

/** A type, a builder that suits it, values that must come back, and values that must be refused. */
const PAIRS = [
  ["smallint", t.int(), whole(16n).map(Number), [32_768]],
  ["integer", t.int(), whole(32n).map(Number), [2 ** 31]],
  ["bigint", t.int(), fc.maxSafeInteger(), []],
  ["bigint", t.bigint(), whole(64n).map(String), [String(2n ** 63n)]],
  ["bigint", t.string(), whole(64n).map(String), ["1.5", "x"]],
  ["numeric(12,2)", t.string(), cents, ["19.999", "1e20", "x"]],
  ["numeric(12,2)", t.float(), cents.map(Number), [19.999, 0.1 + 0.2]],
  [
    "numeric",
    t.string(),
    some("0.100000000000000000000000001", "-12345678901234567890.50", "NaN", "0"),
    [""],
  ],
  ["numeric(30,0)", t.bigint(), whole(90n).map(String), ["9".repeat(31)]],
  ["real", t.float(), some(0.1, 1.5, -3.4e38, 1e-30, 0), [0.123456789, 1e39, 16_777_217]],
  ["double precision", t.float(), doubles, []],
  ["text", t.string(), texts, ["a\0", "\ud800"]],
  ["varchar(3)", t.string(), some("", "abc", "😀é ", "[1]"), ["abcd", "abc  "]],
  ["char(3)", t.string(), some("", "a", " b", "abc"), ["a ", "abcd"]],
  ["citext", t.string(), some("Ada", "émile", "ZED", ""), []],
  ["uuid", t.uuid(), fc.uuid(), []],
  ["boolean", t.boolean(), fc.boolean(), []],
  ["date", t.isoDate(), instants.map((text) => text.slice(0, 10)), ["0000-01-01"]],
  [
    "time",
    t.isoTime(),
    micros.map((text) => text.slice(11)),
    ["09:30:00+02:00", "23:59:60Z", "00:00:00.1234567Z"],
  ],
  ["time", t.string(), some("09:30:00", "24:00:00", "00:00:00.5"), ["9:30 pm"]],
  [
    "timetz",
    t.isoTime(),
    some("09:30:00+02:00", "09:30:00Z", "23:59:59.999999-09:30"),
    ["00:00:00+23:00"],
  ],
  ["timestamp", t.date(), instants, ["0000-06-01T00:00:00Z"]],
  ["timestamptz", t.date(), instants, []],
  ["timestamptz(0)", t.date(), some("2026-01-01T00:00:01.000Z"), ["2026-01-01T00:00:00.500Z"]],
  ["timestamp", t.isoDateTime(), micros, ["2016-12-31T23:59:60Z"]],
  ["timestamptz", t.isoDateTime(), micros, ["2026-01-01T00:00:00.1234567Z"]],
  [
    "interval",
    t.string(),
    some("1 day 02:00:00", "-00:00:00.000001", "1 year 2 mons", "49:00:00"),
    ["P1D", "soon"],
  ],
  ["bytea", t.base64(), bytes.map((all) => all.toString("base64")), ["QR=="]],
  ["bytea", t.hex(), bytes.map((all) => `00${all.toString("hex")}`), ["abc"]],
  ["json", t.any(), json, []],
  ["jsonb", t.any(), json, ["\0"]],
  ["json", t.string(), texts, []],
  [
    "jsonb",
    t.obj({ at: t.date(), n: t.bigint() }),
    fc.record({ at: instants, n: whole(80n).map(String) }),
    [],
  ],
  ["mood", t.enumOf(["sad", "ok", 'it\'s, "fine"']), some("sad", "ok", 'it\'s, "fine"'), []],
  ["feeling", t.string(), some("sad", "ok"), ["angry"]],
  ["price", t.string(), some("0.01", "19.90"), ["-1.00", "0.001"]],
  [
    "inet",
    t.string(),
    some("10.0.0.1", "10.0.0.0/8", "2001:db8::1"),
    ["10.0.0.1/32", "10.0.0.256"],
  ],
];

const ARRAYS = PAIRS.map(([type, schema, values, refused]) => [
  `${type}[]`,
  t.array(schema.nullable()),
  // An array in a list of JSON values would be read as a second dimension.
  fc.array(fc.option(values.filter((value) => !Array.isArray(value))), { maxLength: 3 }),
  refused.map((value) => [value]),
]);

/** Of the process, and of the connection. */
const ZONES = [
  ["Asia/Tokyo", "Europe/Berlin"],
  ["America/St_Johns", "Pacific/Kiritimati"],
  ["UTC", "America/Los_Angeles"],
];

// jest gives each test a copy of the environment, which Date does not read.
const { env } = runInThisContext("process");
const { TZ } = env;
afterAll(() => (TZ === undefined ? delete env.TZ : (env.TZ = TZ)));

describe.each(singleConnections)("$name", ({ open }) => {
  let [db, count] = [undefined, 0];
  const run = (text) => sql.raw(text).execute(db);

  beforeAll(async () => {
    db = await open();
    await run("create extension citext");
    await run(`create type mood as enum ('sad', 'ok', 'it''s, "fine"')`);
    await run("create domain feeling as mood");
    await run("create domain price as numeric(6,2) check (value > 0)");
  });

  async function enter([own, connection]) {
    env.TZ = own;
    expect(new Date(0).getTimezoneOffset() === 0).toBe(own === "UTC");
    await run(`set time zone '${connection}'`);
    await run(`set bytea_output = ${own === "UTC" ? "escape" : "hex"}`);
    await run(`set datestyle = '${own === "UTC" ? "German" : "ISO"}'`);
  }

  test.each(
    [...PAIRS, ...ARRAYS].map(([type, schema, ...rest]) => [
      type,
      schema.getType().items?.type ?? schema.getType().type,
      schema,
      ...rest,
    ]),
  )("%s as %s", async (type, builder, schema, values, refused) => {
    const table = `t${count++}`;
    await run(`create table ${table} (id serial primary key, value ${type})`);
    const model = defineModel({
      db,
      table,
      schema: t.obj({ id: t.int().key().auto().public(), value: schema.optional().public() }),
    });
    await checkModel(model);
    const call = await serve((app) => addCrud({ prefix: "/a", app, model, routes }));
    const list = async (query) => (await call(`/a?${new URLSearchParams(query)}`)).body;
    const isOrdered = !type.endsWith("]") && builder !== "/" && builder !== "object";

    for (const [index, zones] of ZONES.entries()) {
      await enter(zones);
      await run(`truncate ${table} restart identity`);
      const sent = fc.sample(values, { ...runs(4), seed: runs(1).seed + index });
      for (const value of sent)
        expect((await call("/a", { json: { value } })).body.value).toEqual(value);
      for (const value of index === 0 ? refused : []) {
        const answers = [
          await call("/a", { json: { value } }),
          await call("/a/1", { method: "PATCH", json: { value } }),
        ];
        expect([value, answers.map(({ status }) => status)]).toEqual([value, [400, 400]]);
      }
      // What was written in one zone is read in another.
      await enter(ZONES.at(index - 1));
      expect((await list({})).data.map(({ value }) => value)).toEqual(sent);
      expect(
        (await call("/a/1", { method: "PATCH", json: { value: sent[1] } })).body.value,
      ).toEqual(sent[1]);
      expect((await call("/a/1")).body[0].value).toEqual(sent[1]);
      if (!isOrdered) continue;

      await call("/a", { json: {} });
      const order = index % 2 ? "-value" : "value";
      const { rows } = await run(
        `select id from ${table} order by value${type === "json" ? "::jsonb" : ""} ${index % 2 ? "desc, id desc" : ", id"}`,
      );
      const walked = [];
      for (let cursor = ""; cursor !== undefined;) {
        const { data, next } = await list({ order, limit: 2, cursor });
        walked.push(...data.map(({ id }) => ({ id })));
        cursor = next;
      }
      expect(walked).toEqual(rows);
      const matches = async (condition) =>
        (await list({ filter: JSON.stringify({ value: condition }) })).total;
      const equal = 1 + sent.slice(1).filter((value) => value === sent[1]).length;
      expect([await matches({ eq: sent[1] }), await matches({ in: [sent[1]] })]).toEqual([
        equal,
        equal,
      ]);
      if (builder !== "boolean" && builder !== "enum")
        expect((await matches({ lt: sent[1] })) + (await matches({ gt: sent[1] }))).toBe(
          sent.length - equal,
        );
    }
  });
});
