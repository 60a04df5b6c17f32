import { Type } from "@sinclair/typebox";
import Joi from "joi";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod";
import { anybody, createPrepare, getApi } from "@prepkit/prep";
import { serve } from "../../test-support/servers";

const prepare = createPrepare({ hasAccess: anybody, logError() {} });
const start = (options, handler) => serve((app) => app.post("/", prepare(options, handler)));
const orStatus = ({ status, body }) => (status === 200 ? body : status);
const when = (base, then, otherwise) =>
  Joi.object({ k: Joi.string(), x: base.when("k", { is: "a", then, otherwise }) });
const id = Joi.number();

test.each([
  [
    when(Joi.object({ id }), Joi.object({ more: id })),
    { id: 1, more: 2, pan: 3 },
    { id: 1, more: 2 },
  ],
  [
    when(Joi.object(), Joi.object({ id }), Joi.object({ iban: id })),
    { iban: 1, pan: 3 },
    { iban: 1 },
  ],
  [when(Joi.array(), Joi.array().items(Joi.object({ id }))), [{ id: 1, pan: 3 }], [{ id: 1 }]],
  [when(Joi.string().forbidden(), Joi.required()), "kept", "kept"],
  [when(Joi.string().required(), Joi.optional()), undefined, undefined],
  [when(Joi.string().required(), Joi.allow(null)), null, null],
  [when(Joi.any(), Joi.object({ id }), Joi.forbidden()), { id: 1, pan: 3 }, { id: 1 }],
  [
    v.required(v.partial(v.object({ x: v.object({ id: v.number() }) }))),
    { id: 1, pan: 3 },
    { id: 1 },
  ],
  [
    v.object({ x: v.nonNullish(v.nullish(v.object({ id: v.number() }))) }),
    { id: 1, pan: 3 },
    { id: 1 },
  ],
])(
  "response %# keeps what any of its conditions declares, and no more",
  async (schema, x, sent) => {
    const call = await start({ returns: [schema] }, () => ({ x }));
    expect(orStatus(await call("/", { method: "POST" }))).toEqual({ x: sent });
  },
);

test.each([
  [Joi.object({ id }).pattern(/^x-/, Joi.string())],
  [yup.object({ x: yup.object().when("k", (_values, own) => own) })],
  [v.object({ x: v.lazy((input) => (input?.k ? v.string() : v.number())) })],
  [v.object({ x: v.map(v.string(), v.string()) })],
])("response %# cannot be stripped, and throws at set-up", (schema) => {
  expect(() => prepare({ returns: [schema] }, () => 1)).toThrow("could not be stripped");
});

const required = (schema) => schema.when("k", { is: "a", then: (own) => own.required() });
const [a, b] = [Type.Object({ a: Type.Number() }), Type.Object({ b: Type.Number() })];

test.each([
  [
    yup.object({ free: yup.object(), x: required(yup.object({ a: yup.number() })) }),
    { x: { a: 1, z: 1 } },
    { x: { a: 1 } },
  ],
  [
    yup.object({ x: required(yup.object()), y: yup.lazy(() => yup.object()) }),
    { x: { a: 1 }, y: { a: 1 } },
    { x: { a: 1 }, y: { a: 1 } },
  ],
  [
    yup.object({ a: yup.number() }).transform((all) => ({ ...all, slug: "s" })),
    { a: 1, z: 1 },
    { a: 1, slug: "s" },
  ],
  [Type.Object({ role: Type.Optional(Type.Never()) }), { role: "admin" }, 400],
  [Type.Intersect([a, b], { unevaluatedProperties: false }), { a: 1, b: 1, z: 1 }, 400],
  [Type.Intersect([a, b]), { a: 1, b: 1, z: 1 }, { a: 1, b: 1 }],
  [Type.Record(Type.Number(), a), { 1: { a: 1 }, isAdmin: { a: "" } }, { 1: { a: 1 } }],
  [
    z.preprocess((x) => ({ at: new Date(x.at.trim()) }), z.object({ at: z.date() })),
    { at: "2026-01-01T00:00:00Z" },
    { at: "2026-01-01T00:00:00.000Z" },
  ],
  [
    Joi.object({ at: Joi.date().iso().raw() }),
    { at: "2026-01-01T00:00:00Z" },
    { at: "2026-01-01T00:00:00Z" },
  ],
  [
    v.lazy((input) => (input.k ? v.object({ k: v.string() }) : v.object({}))),
    { k: "a" },
    { k: "a" },
  ],
  [
    Joi.object().external(() =>
      Promise.reject(Object.assign(new Error("db:5432"), { code: "ECONNREFUSED" })),
    ),
    {},
    500,
  ],
])(
  "input %# gets the library's verdict, and loses only undeclared keys",
  async (body, json, expected) => {
    const call = await start({ receives: { body } }, (req) => req.body);
    expect(orStatus(await call("/", { json }))).toEqual(expected);
  },
);

test("a union of objects can be a query", async () => {
  const query = z.discriminatedUnion("by", [
    z.object({ by: z.literal("id"), id: z.int() }),
    z.object({ by: z.literal("name"), name: z.string() }),
  ]);
  const call = await start({ receives: { query } }, (req) => req.query);
  const answerTo = async (search) => orStatus(await call(`/?${search}`, { method: "POST" }));
  expect([await answerTo("by=id&id=1&name=a"), await answerTo("by=name")]).toEqual([
    { by: "id", id: 1 },
    400,
  ]);
  expect(getApi(call.app).routes[0].receives.query.keys.id).toMatchObject({
    type: "int",
    optional: true,
  });
});
