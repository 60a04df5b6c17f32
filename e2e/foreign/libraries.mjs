// Each library's ordinary schemas. A row has a schema, and good and bad values as a caller sends them.
import * as Earlier from "@sinclair/typebox";
import * as EarlierValue from "@sinclair/typebox/value";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import Joi18 from "joi";
import Joi17 from "joi17";
import Type from "typebox";
import Value from "typebox/value";
import * as v from "valibot";
import * as yup from "yup";
import { z as zod4 } from "zod";
import * as mini from "zod/mini";
import { z as zod3 } from "zod3";
import { z as zod322 } from "zod322";

Earlier.FormatRegistry.Set("email", (text) => text.includes("@"));

const TEXTS = ["ab", " Ab ", "a", 5, null, undefined];
const NUMBERS = [3, 0, 2.5, 11, null, undefined];
const USERS = [{ name: "Ada", age: 3 }, { name: "Ada" }, { age: 3 }, { name: 1 }, null, undefined];
const LISTS = [[1, 2], [1], [1, "x"], [1, 2, 3, 4], undefined];
const PETS = [
  { kind: "cat", lives: 9 },
  { kind: "dog", tricks: ["sit"] },
  { kind: "cat" },
  { kind: "cow" },
];
const TREES = [
  { name: "a", below: [{ name: "b", below: [] }] },
  { name: "a", below: [{ name: 1, below: [] }] },
];
const COLOURS = ["red", "blue", undefined];
const MAILS = ["ada@example.com", "ada"];
const RECORDS = [{ a: 1, b: 2 }, { a: "x" }];
const isEven = (n) => n % 2 === 0;

function zodRows(z) {
  const tree = z.object({ name: z.string(), below: z.lazy(() => z.array(tree)) });
  return {
    text: [z.string().trim().toLowerCase().min(2), TEXTS],
    email: [z.string().email(), MAILS],
    number: [z.number().int().min(1).max(10), NUMBERS],
    default: [z.number().default(7), NUMBERS],
    nullish: [
      z
        .string()
        .nullish()
        .transform((text) => text ?? "none"),
      TEXTS,
    ],
    "not null after all": [
      z
        .string()
        .nullable()
        .refine((text) => text !== null),
      TEXTS,
    ],
    boolean: [z.boolean().optional(), [true, false, "maybe", undefined]],
    enum: [z.enum(["red", "green"]), COLOURS],
    list: [z.array(z.number()).max(3), LISTS],
    tuple: [z.tuple([z.number(), z.number()]), LISTS],
    object: [
      z.object({ name: z.string(), age: z.number().default(1) }),
      [...USERS, { name: "Ada", x: 1 }],
    ],
    strict: [z.object({ name: z.string() }).strict(), USERS],
    loose: [z.object({ name: z.string() }).passthrough(), USERS],
    record: [z.record(z.string(), z.number()), RECORDS],
    union: [
      z.discriminatedUnion("kind", [
        z.object({ kind: z.literal("cat"), lives: z.number() }),
        z.object({ kind: z.literal("dog"), tricks: z.array(z.string()) }),
      ]),
      PETS,
    ],
    both: [z.object({ name: z.string() }).and(z.object({ age: z.number() })), USERS],
    recursive: [tree, TREES],
    refined: [z.number().refine(isEven), [2, 3]],
    async: [z.number().refine(async (n) => isEven(n)), [2, 3]],
    custom: [z.custom((value) => value === "red"), ["red", "blue"]],
    preprocess: [z.preprocess((text) => String(text).split(","), z.array(z.string())), ["a,b"]],
    date: [z.coerce.date(), ["2026-01-02T03:04:05.000Z", "2026-01-02", "soon"]],
    computed: [z.string().default(() => new Date().toISOString().slice(0, 4)), ["a", undefined]],
  };
}

function miniRows(z) {
  return {
    text: [z.string().check(z.trim(), z.minLength(2)), TEXTS],
    number: [z.int().check(z.gte(1), z.lte(10)), NUMBERS],
    default: [z._default(z.number(), 7), NUMBERS],
    list: [z.array(z.number()).check(z.maxLength(3)), LISTS],
    object: [
      z.object({ name: z.string(), age: z.optional(z.number()) }),
      [...USERS, { name: "Ada", x: 1 }],
    ],
    async: [z.number().check(z.refine(async (n) => isEven(n))), [2, 3]],
  };
}

function valibotRows() {
  const tree = v.object({ name: v.string(), below: v.array(v.lazy(() => tree)) });
  return {
    text: [v.pipe(v.string(), v.trim(), v.toLowerCase(), v.minLength(2)), TEXTS],
    email: [v.pipe(v.string(), v.email()), MAILS],
    number: [v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(10)), NUMBERS],
    default: [v.optional(v.number(), 7), NUMBERS],
    nullish: [v.nullish(v.string(), "none"), TEXTS],
    enum: [v.picklist(["red", "green"]), COLOURS],
    list: [v.pipe(v.array(v.number()), v.maxLength(3)), LISTS],
    tuple: [v.strictTuple([v.number(), v.number()]), LISTS],
    object: [
      v.object({ name: v.string(), age: v.optional(v.number(), 1) }),
      [...USERS, { name: "Ada", x: 1 }],
    ],
    strict: [v.strictObject({ name: v.string() }), USERS],
    loose: [v.looseObject({ name: v.string() }), USERS],
    record: [v.record(v.string(), v.number()), RECORDS],
    union: [
      v.variant("kind", [
        v.object({ kind: v.literal("cat"), lives: v.number() }),
        v.object({ kind: v.literal("dog"), tricks: v.array(v.string()) }),
      ]),
      PETS,
    ],
    recursive: [tree, TREES],
    refined: [v.pipe(v.number(), v.check(isEven)), [2, 3]],
    async: [
      v.pipeAsync(
        v.number(),
        v.checkAsync(async (n) => isEven(n)),
      ),
      [2, 3],
    ],
    transform: [
      v.pipe(
        v.string(),
        v.transform((text) => text.length),
      ),
      TEXTS,
    ],
    computed: [v.optional(v.number(), () => new Date().getFullYear()), [1, undefined]],
  };
}

const arkRows = () => ({
  text: [type("string.trim").to("string >= 2"), TEXTS],
  email: [type("string.email"), MAILS],
  number: [type("1 <= number.integer <= 10"), NUMBERS],
  optional: [type("string | null | undefined"), TEXTS],
  enum: [type("'red' | 'green'"), COLOURS],
  list: [type("number[] <= 3"), LISTS],
  tuple: [type(["number", "number"]), LISTS],
  object: [type({ name: "string", age: "number = 1" }), USERS],
  strict: [type({ "+": "reject", name: "string" }), USERS],
  loose: [type("object"), [{ a: { b: 1 } }, 5]],
  record: [type("Record<string, number>"), RECORDS],
  union: [type({ kind: "'cat'", lives: "number" }).or({ kind: "'dog'", tricks: "string[]" }), PETS],
  recursive: [type({ name: "string", below: "this[]" }), TREES],
  refined: [type("number").narrow(isEven), [2, 3]],
  date: [type("string.date.iso.parse"), ["2026-01-02T03:04:05.000Z", "soon"]],
  computed: [type({ year: ["number", "=", () => new Date().getFullYear()] }), [{ year: 1 }]],
});

// Yup and Joi take a number for text, or text for a number, which the SDK's types do not offer.
const OWN_TEXTS = TEXTS.filter((one) => one !== 5);
const OWN_USERS = USERS.filter((one) => one?.name !== 1);

const yupRows = () => ({
  text: [yup.string().trim().lowercase().min(2).required(), OWN_TEXTS],
  email: [yup.string().email().required(), MAILS],
  number: [yup.number().integer().min(1).max(10).required(), NUMBERS],
  default: [yup.number().default(7), NUMBERS],
  nullable: [yup.string().nullable().defined(), OWN_TEXTS],
  enum: [yup.string().oneOf(["red", "green"]).required(), COLOURS],
  list: [yup.array(yup.number().required()).max(3).required(), LISTS],
  tuple: [yup.tuple([yup.number().required(), yup.number().required()]).required(), LISTS],
  object: [yup.object({ name: yup.string().required(), age: yup.number().default(1) }), OWN_USERS],
  strict: [yup.object({ name: yup.string().required() }).exact(), OWN_USERS],
  loose: [yup.object({ name: yup.string().required() }).unknown(), OWN_USERS],
  refined: [yup.number().required().test(isEven), [2, 3]],
  async: [
    yup
      .number()
      .required()
      .test(async (n) => isEven(n)),
    [2, 3],
  ],
  transform: [
    yup
      .array(yup.string())
      .required()
      .transform((_list, text) => String(text).split(",")),
    ["a,b"],
  ],
  date: [yup.date().required(), ["2026-01-02T03:04:05.000Z", "soon"]],
  computed: [yup.number().default(() => new Date().getFullYear()), [1, undefined]],
});

const joiRows = (Joi) => ({
  text: [Joi.string().trim().lowercase().min(2).required(), TEXTS],
  email: [Joi.string().email().required(), MAILS],
  number: [Joi.number().integer().min(1).max(10).required(), NUMBERS],
  default: [Joi.number().default(7), NUMBERS],
  nullable: [Joi.string().allow(null, "").optional(), [...TEXTS, ""]],
  enum: [Joi.valid("red", "green").required(), COLOURS],
  list: [Joi.array().items(Joi.number()).max(3).required(), LISTS],
  tuple: [Joi.array().ordered(Joi.number().required(), Joi.number().required()).required(), LISTS],
  object: [
    Joi.object({ name: Joi.string().required(), age: Joi.number().default(1) }).required(),
    [...USERS, { name: "Ada", x: 1 }],
  ],
  loose: [Joi.object({ name: Joi.string().required() }).unknown().required(), USERS],
  record: [Joi.object().pattern(Joi.string(), Joi.number()).required(), RECORDS],
  union: [
    Joi.alternatives(
      Joi.object({ kind: Joi.valid("cat").required(), lives: Joi.number().required() }),
      Joi.object({ kind: Joi.valid("dog").required(), tricks: Joi.array().items(Joi.string()) }),
    ).required(),
    PETS,
  ],
  when: [
    Joi.object({
      name: Joi.string(),
      age: Joi.number().when("name", { is: Joi.exist(), then: Joi.required() }),
    }).required(),
    USERS,
  ],
  recursive: [
    Joi.object({ name: Joi.string(), below: Joi.array().items(Joi.link("#Tree")) })
      .id("Tree")
      .required(),
    TREES,
  ],
  refined: [
    Joi.number()
      .required()
      .custom((n, { error }) => (isEven(n) ? n : error("any.invalid"))),
    [2, 3],
  ],
  async: [
    Joi.number()
      .required()
      .external(async (n) => (isEven(n) ? n : Promise.reject(new Error("Odd")))),
    [2, 3],
  ],
  date: [Joi.date().iso().required(), ["2026-01-02T03:04:05.000Z", "soon"]],
  computed: [Joi.number().default(() => new Date().getFullYear()), [1, undefined]],
});

const typeBoxRows = (T, tree, doubled) => ({
  text: [T.String({ minLength: 2 }), TEXTS],
  email: [T.String({ format: "email" }), MAILS],
  number: [T.Integer({ minimum: 1, maximum: 10 }), NUMBERS],
  default: [T.Number({ default: 7 }), NUMBERS],
  nullable: [T.Union([T.String(), T.Null()]), TEXTS],
  enum: [T.Union([T.Literal("red"), T.Literal("green")]), COLOURS],
  list: [T.Array(T.Number(), { maxItems: 3 }), LISTS],
  tuple: [T.Tuple([T.Number(), T.Number()]), LISTS],
  object: [T.Object({ name: T.String(), age: T.Number({ default: 1 }) }), USERS],
  strict: [T.Object({ name: T.String() }, { additionalProperties: false }), USERS],
  loose: [T.Object({ name: T.String() }, { additionalProperties: true }), USERS],
  record: [T.Record(T.String(), T.Number()), RECORDS],
  union: [
    T.Union([
      T.Object({ kind: T.Literal("cat"), lives: T.Number() }),
      T.Object({ kind: T.Literal("dog"), tricks: T.Array(T.String()) }),
    ]),
    PETS,
  ],
  both: [T.Intersect([T.Object({ name: T.String() }), T.Object({ age: T.Number() })]), USERS],
  recursive: [tree, TREES],
  transform: [doubled.Decode((n) => n * 2).Encode((n) => n / 2), [2]],
});

const standard = async (schema, value) => {
  const result = await schema["~standard"].validate(value);
  if (result.issues) throw new Error("Refused");
  return result.value;
};
const zod = (schema, value) => schema.parseAsync(value);
const joi = (schema, value) => schema.validateAsync(value);
const typeBox = (values) => (schema, sent) => {
  const value = values.Default(schema, sent);
  if (!values.Check(schema, value)) throw new Error("Refused");
  return values.Decode(schema, value);
};
const wrapped = (rows) =>
  Object.fromEntries(
    Object.entries(rows).map(([name, [schema, values]]) => [
      name,
      [toStandardJsonSchema(schema), values],
    ]),
  );

/** `alone` gives a schema's value for an input, or throws. */
export const libraries = {
  "zod 4": { rows: zodRows(zod4), alone: zod },
  "zod/mini": { rows: miniRows(mini), alone: zod },
  "zod 3.25": { rows: zodRows(zod3), alone: zod },
  "zod 3.22": { rows: zodRows(zod322), alone: zod },
  valibot: { rows: valibotRows(), alone: standard },
  "valibot, wrapped": { rows: wrapped(valibotRows()), alone: standard },
  ArkType: { rows: arkRows(), alone: standard },
  Yup: { rows: yupRows(), alone: (schema, value) => schema.validate(value) },
  "Joi 17": { rows: joiRows(Joi17), alone: joi },
  "Joi 18": { rows: joiRows(Joi18), alone: joi },
  "TypeBox 0.34": {
    rows: typeBoxRows(
      Earlier.Type,
      Earlier.Type.Recursive((tree) =>
        Earlier.Type.Object({ name: Earlier.Type.String(), below: Earlier.Type.Array(tree) }),
      ),
      Earlier.Type.Transform(Earlier.Type.Number()),
    ),
    alone: typeBox(EarlierValue.Value),
  },
  "TypeBox 1": {
    rows: typeBoxRows(
      Type,
      Type.Cyclic(
        { Tree: Type.Object({ name: Type.String(), below: Type.Array(Type.Ref("Tree")) }) },
        "Tree",
      ),
      Type.Codec(Type.Number()),
    ),
    alone: typeBox(Value),
  },
};
