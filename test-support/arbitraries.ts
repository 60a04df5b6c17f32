import * as t from "@prepkit/types";
import fc from "fast-check";

/** Seeded and quick by default. `npm run fuzz` sets both variables. */
export function runs(count) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Math.ceil(count * Number(process.env.FUZZ_FACTOR ?? 1)),
  };
}

export const awkwardText = fc.oneof(
  fc.constantFrom(
    "",
    " ",
    "a",
    "null",
    "true",
    "1",
    "[1]",
    "*/",
    '"',
    "'",
    "\\",
    "`${x}`",
    "</script>",
    "$1",
    "\n",
    "\u2028",
    "😀",
    "é",
    "a&b=c",
    "50%",
    "+",
  ),
  fc.string({ maxLength: 6 }),
  fc.string({ unit: "grapheme", maxLength: 3 }),
);

export const keys = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom("a", "b", "c", "kind") },
  fc.constantFrom(
    "__proto__",
    "constructor",
    "valueOf",
    "length",
    "0",
    "per-page",
    '"];throw 1//',
    "a\\",
    "é",
  ),
);

const literals = fc.oneof(fc.constantFrom("a", "b", 1, 2, true, false, null), awkwardText);
const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
const dates = fc
  .date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true })
  .map((date) => date.toISOString());
const small = fc.integer({ min: -5, max: 12 });

// A case is a schema with a source of wire values that mostly fit it.
const leaf = (schema, values) => ({ schema, values });

const leaves = fc.oneof(
  fc.constantFrom(
    leaf(t.int(), fc.oneof(small, fc.maxSafeInteger())),
    leaf(t.int().min(0).max(9).multipleOf(3), small),
    leaf(
      t.float(),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    ),
    leaf(t.float().min(0.5), small),
    leaf(t.float().gt(0).lt(3), small),
    leaf(t.boolean(), fc.boolean()),
    leaf(t.string(), awkwardText),
    leaf(t.string().min(1).max(2), awkwardText),
    leaf(t.string().pattern(/^[a-z]*$/), awkwardText),
    leaf(t.hex(), fc.constantFrom("00", "aF", "g")),
    leaf(t.uuid(), fc.uuid()),
    leaf(t.uuidv4(), fc.uuid({ version: [1, 4] })),
    leaf(t.base64(), fc.base64String({ maxLength: 8 })),
    leaf(
      t.email(),
      fc.constantFrom("a@example.com", "a.b+c@mail.example.org", "a@", "a..b@example.com"),
    ),
    leaf(t.phoneISD(), fc.constantFrom("+49 30 1234567", "030")),
    leaf(
      t.isoDate(),
      fc.oneof(
        dates.map((date) => date.slice(0, 10)),
        fc.constant("2025-02-29"),
      ),
    ),
    leaf(
      t.isoTime(),
      dates.map((date) => date.slice(11)),
    ),
    leaf(t.isoDateTime(), dates),
    leaf(t.date(), dates),
    leaf(t.bigint(), fc.bigInt().map(String)),
    leaf(t.nill(), fc.constant(null)),
    leaf(t.any(), json),
    leaf(t.value({ a: [1] }), fc.constant({ a: [1] })),
  ),
  literals.map((literal) => leaf(t.value(literal), fc.constant(literal))),
  fc
    .uniqueArray(literals, { minLength: 1, maxLength: 10 })
    .map((options) => leaf(t.enumOf(options), fc.constantFrom(...options))),
);

const withoutUndefined = (entries) =>
  Object.fromEntries(entries.filter(([, value]) => value !== undefined));

function objectCase(fields, mode) {
  const schema = t.obj(Object.fromEntries(fields.map(([key, field]) => [key, field.schema])));
  const members = fc.tuple(
    ...fields.map(([key, field]) => field.values.map((value) => [key, value])),
  );
  const extra = fc.array(fc.tuple(fc.constantFrom("extra", "b"), small), { maxLength: 1 });
  return leaf(
    mode ? schema[mode](t.int().gt(-3)) : schema,
    fc.tuple(extra, members).map(([more, own]) => withoutUndefined([...more, ...own])),
  );
}

function recursiveCase({ schema, values }) {
  const tree = t.lazy("Tree", () => t.obj({ item: schema, below: t.array(tree) }));
  const level = (below) => fc.record({ item: values, below }, { noNullPrototype: true });
  return leaf(tree, level(fc.array(level(fc.constant([])), { maxLength: 2 })));
}

function withPresence([{ schema, values }, presence]) {
  if (presence === "required") return leaf(schema, values);
  const sometimes = fc.option(values, { nil: undefined, freq: 3 });
  if (presence === "optional") return leaf(schema.optional(), sometimes);
  const preset = schema.safeParse(fc.sample(values, { numRuns: 1, seed: 1 })[0]);
  return leaf(preset.ok ? schema.default(preset.value) : schema.optional(), sometimes);
}

const union = (cases) =>
  leaf(t.oneOf(cases.map(({ schema }) => schema)), fc.oneof(...cases.map(({ values }) => values)));

const tied = fc.letrec((tie) => ({
  fields: fc.uniqueArray(
    fc.tuple(
      keys,
      fc
        .tuple(tie("any"), fc.constantFrom("required", "required", "optional", "default"))
        .map(withPresence),
    ),
    {
      maxLength: 4,
      selector: ([key]) => key,
    },
  ),
  object: fc
    .tuple(
      tie("fields"),
      fc.constantFrom(undefined, undefined, undefined, "strict", "loose", "catchall"),
    )
    .map(([fields, mode]) => objectCase(fields, mode)),
  any: fc.oneof(
    { maxDepth: 3, depthIdentifier: "schema" },
    { weight: 3, arbitrary: leaves },
    { weight: 3, arbitrary: tie("object") },
    tie("any").map(({ schema, values }) => leaf(schema.nullable(), fc.option(values))),
    tie("any").map(({ schema, values }) =>
      leaf(t.array(schema).max(2), fc.array(values, { maxLength: 3 })),
    ),
    tie("any").map(({ schema, values }) =>
      leaf(
        t.objValues(schema),
        fc.array(fc.tuple(keys, values), { maxLength: 2 }).map(Object.fromEntries),
      ),
    ),
    fc.constant(leaf(t.array(t.int()).unique(), fc.array(small, { maxLength: 4 }))),
    fc
      .array(tie("any"), { maxLength: 2 })
      .map((all) =>
        leaf(
          t.tuple(all.map(({ schema }) => schema)),
          fc.tuple(...all.map(({ values }) => values)),
        ),
      ),
    fc.array(tie("any"), { minLength: 1, maxLength: 3 }).map(union),
    fc
      .array(tie("fields"), { minLength: 2, maxLength: 3 })
      .map((all) =>
        union(
          all.map((fields, index) =>
            objectCase([
              ...fields.filter(([key]) => key !== "kind"),
              ["kind", leaf(t.value(index), fc.constant(index))],
            ]),
          ),
        ),
      ),
    tie("any").map(recursiveCase),
  ),
}));

export const schemaCases = tied.any;
export const objectCases = tied.object;

/** Replaces one part of a value, somewhere along a random path. */
function damage(value, [step, ...steps], junk) {
  const names = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (step === undefined || names.length === 0) return junk;
  const chosen = names[step % names.length];
  const entries = Object.entries(value).map(([key, member]) => [
    key,
    key === chosen ? damage(member, steps, junk) : member,
  ]);
  return Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries);
}

export function valuesFor({ values }, junk = json) {
  return fc.oneof(
    { weight: 2, arbitrary: values },
    fc.tuple(values, fc.array(fc.nat(), { maxLength: 4 }), junk).map((parts) => damage(...parts)),
  );
}

/** A schema, and values that fit it or nearly do. */
export function schemasWithValues(junk = json) {
  return schemaCases.chain((one) =>
    fc.record({
      schema: fc.constant(one.schema),
      values: fc.array(valuesFor(one, junk), { minLength: 4, maxLength: 8 }),
    }),
  );
}

export const notJson = fc.oneof(
  json,
  fc.constantFrom(
    undefined,
    NaN,
    Infinity,
    5n,
    new Date(0),
    new Map(),
    () => 1,
    Object.create({ a: 1 }),
    { toJSON: () => "a" },
  ),
);
