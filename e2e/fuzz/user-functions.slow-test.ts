import fc from "fast-check";
import { z } from "zod";
import { runs, valuesFor } from "../../test-support/arbitraries";
import { nodeOf } from "../../packages/types/src/builders/node-of";
import { fingerprint } from "../../packages/types/src/definition/plain-values";
import * as t from "@prepkit/types";
import { InputInterpreter } from "../../packages/types/src/engine/parse/interpreter";
import { FAIL } from "../../packages/types/src/engine/issues/issues";
import {
  guardOf,
  interpret,
  readerOf,
  readerWithoutNulls,
} from "../../packages/types/src/engine/parse/parse";

let log = [];
const noting = (name, run) => (value) => (log.push(`${name} ${fingerprint(value)}`), run(value));
const size = (value) => fingerprint(value).length;
const refuse = () => {
  throw new t.ValidationError("Refused");
};

/** A result, and the calls that it took. */
function observe(read) {
  log = [];
  const { ok, value, issues, deferred = [] } = read();
  const effects = deferred.map(({ kind, path, name, value: seen }) => [kind, path, name, seen]);
  return { ok, log, result: fingerprint([value, issues, effects]) };
}

const ADDITIONS = [
  (schema) => schema.check(noting("check", (value) => size(value) % 5 > 0)),
  (schema) => schema.check(noting("throwing check", (value) => size(value) % 7 > 0 || refuse())),
  (schema) =>
    schema.transform(noting("transform", (value) => (size(value) % 6 ? [value] : undefined))),
  (schema) =>
    schema.transform(noting("throwing transform", (value) => (size(value) % 9 ? value : refuse()))),
  (schema) => schema.checkAsync(async () => true),
  (schema) =>
    schema.clean(
      noting("clean", (text) => (text === "x" ? refuse() : text === "" ? undefined : text)),
    ),
  (schema) => schema.clean(Object.assign(noting("copy", structuredClone), { takes: "any" })),
  (schema) => schema.catch(noting("fallback", () => "fallback")),
  (schema) => schema.default(noting("default", () => 7)),
  (schema) => schema.default(3),
  (schema) => schema.optional(),
  (schema) => schema.nullable(),
  (schema) => schema.required("Needed"),
];

const MARKS = [
  (schema) => schema,
  (schema) => schema,
  (schema) => schema.permission("p", { omit: true }),
  (schema) => schema.permission("q"),
  (schema, sibling) => schema.requiredIf(sibling),
  (schema, sibling) => schema.requiredIf(sibling, { oneOf: [1, "a"] }),
];

function withAdditions([{ schema, values }, additions]) {
  const add = (soFar, addition) => {
    try {
      return addition(soFar);
    } catch {
      // Cleaning cannot follow a transform.
      return soFar;
    }
  };
  return { schema: additions.reduce(add, schema), values };
}

const record = (fields) =>
  fc.record(Object.fromEntries(fields.map(([key, { values }]) => [key, values])), {
    noNullPrototype: true,
  });

function objectOf(fields, mode) {
  const schema = t.obj(Object.fromEntries(fields.map(([key, field]) => [key, field.schema])));
  const extra = fc.constantFrom({}, {}, { x: 1 }, { x: { y: 1 } });
  const values = fc.tuple(record(fields), extra, fc.nat(7)).map(([own, more, gap]) => ({
    ...Object.fromEntries(Object.entries(own).filter((_, index) => index !== gap)),
    ...more,
  }));
  return { schema: mode ? schema[mode](t.int().check(noting("other", Boolean))) : schema, values };
}

const unionOf = (cases) => ({
  schema: t.oneOf(cases.map(({ schema }) => schema)),
  values: fc.oneof(...cases.map(({ values }) => values)),
});

function treeOf({ schema, values }) {
  const below = t.array(t.lazy("Tree", () => tree));
  const tree = t.oneOf(t.obj({ item: schema, below, a: t.int() }), t.obj({ item: schema, below }));
  const level = (items) => fc.record({ item: values, below: items }, { noNullPrototype: true });
  return { schema: tree, values: level(fc.array(level(fc.constant([])), { maxLength: 2 })) };
}

const texts = fc.constantFrom("a", "", "x", " b ", "long text");
const numbers = fc.integer({ min: -1, max: 1000 });

const { any: cases } = fc.letrec((tie) => ({
  fields: fc
    .uniqueArray(fc.tuple(fc.constantFrom("a", "b", "c"), tie("any"), fc.constantFrom(...MARKS)), {
      minLength: 1,
      selector: ([key]) => key,
      maxLength: 3,
    })
    .map((all) =>
      all.map(([key, { schema, values }, mark]) => [
        key,
        { schema: mark(schema, all[0][0]), values },
      ]),
    ),
  bare: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 4,
      arbitrary: fc.constantFrom(
        { schema: t.int().min(0), values: numbers },
        { schema: t.string().trim().max(4), values: texts },
        {
          schema: t.fromStandard(z.object({ a: z.int().refine(noting("zod", (n) => n % 3 > 0)) })),
          values: record([
            ["a", { values: numbers }],
            ["z", { values: texts }],
          ]),
        },
      ),
    },
    fc
      .tuple(tie("fields"), fc.constantFrom(undefined, undefined, "strict", "catchall"))
      .map((parts) => objectOf(...parts)),
    tie("any").map(({ schema, values }) => ({
      schema: t.array(schema),
      values: fc.array(values, { maxLength: 3 }),
    })),
    tie("any").map(({ schema, values }) => ({
      schema: t.tuple(schema, schema),
      values: fc.tuple(values, values),
    })),
    tie("any").map(({ schema, values }) => ({
      schema: t.objValues(schema),
      values: record([["k", { values }]]),
    })),
    fc.array(tie("any"), { minLength: 2, maxLength: 3 }).map(unionOf),
    // Alternatives that share fields.
    fc
      .tuple(tie("fields"), tie("any"), tie("any"))
      .map(([shared, d, e]) =>
        unionOf([
          objectOf([...shared, ["d", d]]),
          objectOf(shared),
          objectOf([...shared, ["e", e]]),
        ]),
      ),
    tie("any").map(treeOf),
  ),
  any: fc
    .tuple(tie("bare"), fc.array(fc.constantFrom(...ADDITIONS), { maxLength: 2 }))
    .map(withAdditions),
}));

function forAll(check) {
  const verdicts = { true: 0, false: 0 };
  const withValues = cases.chain((one) =>
    fc.tuple(
      fc.constant(nodeOf(one.schema)),
      fc.array(valuesFor(one), { minLength: 5, maxLength: 5 }),
    ),
  );
  fc.assert(
    fc.property(withValues, ([node, values]) => {
      for (const value of values) verdicts[check(node, value)]++;
    }),
    runs(1200),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100);
}

test.each([
  [readerOf, {}],
  [readerWithoutNulls, { dropsNulls: true }],
])(
  "generated code makes the interpreter's calls, no more, and needs it only to explain (%#)",
  (readerFor, options) => {
    const visit = jest.spyOn(InputInterpreter.prototype, "visit");
    forAll((node, value) => {
      const expected = observe(() => interpret(node, value, { mode: "parse", ...options }));
      visit.mockClear();
      expect(observe(() => readerFor(node)(value))).toEqual(expected);
      expect(visit.mock.calls.length === 0).toBe(expected.ok);
      return expected.ok;
    });
    visit.mockRestore();
  },
);

test.each(["is", "exact"])("so does the generated %s check", (mode) => {
  forAll((node, value) => {
    if (
      JSON.stringify(node, (key, part) => (key === "resolve" ? undefined : part)).includes(
        "checkAsync",
      )
    )
      return "skipped";
    const expected = observe(() => ({
      ok: new InputInterpreter({ mode }).visitQuietly(node, value) !== FAIL,
    }));
    expect(observe(() => ({ ok: guardOf(node, mode)(value, 0) }))).toEqual(expected);
    return expected.ok;
  });
});

test("a reading without withheld fields gives what a first one would", () => {
  const options = { mode: "parse", withheld: new Set(["p"]) };
  forAll((node, value) => {
    const { deferred, calls } = readerOf(node)(value);
    if (!deferred) return false;
    const { result } = observe(() => interpret(node, value, options));
    expect(observe(() => interpret(node, value, options, calls)).result).toBe(result);
    return true;
  });
});

test("it calls again only what enclosed a withheld field, and so has a new value", () => {
  const item = t
    .obj({
      name: t.string().transform(noting("name", String)),
      rank: t.int().permission("p", { omit: true }),
    })
    .check(noting("item", () => true));
  const [node, value] = [nodeOf(t.array(item)), [{ name: "a", rank: 1 }, { name: "b" }]];
  const { calls } = readerOf(node)(value);
  const { log } = observe(() =>
    interpret(node, value, { mode: "parse", withheld: new Set(["p"]) }, calls),
  );
  expect(log).toEqual(['item {"name":"a"}']);
});

test("a function runs once for each item of a long list that fails at its end", () => {
  const check = jest.fn((value) => value < 999);
  const { issues } = t
    .array(t.int().check(check))
    .safeParse(Array.from({ length: 1000 }, (_, index) => index));
  expect([issues[0].path, check.mock.calls.length]).toEqual([[999], 1000]);
});

test("checks that passed before a value failed are not run again, and those after it still are", () => {
  const seen = [];
  const isEven = (number) => (seen.push(number), number % 2 === 0);
  const even = t.int().check(isEven);
  const schema = t.obj({ first: even, rows: t.array(t.obj({ a: even, b: even.optional() })) });
  const rows = [{ a: 2, b: 4 }, { a: 6 }, { a: 7, b: 8 }, { a: "x", b: 9 }];
  expect(schema.safeParse({ first: 0, rows }).issues.map(({ path }) => path.join())).toEqual([
    "rows,2,a",
    "rows,3,a",
    "rows,3,b",
  ]);
  expect(seen).toEqual([0, 2, 4, 6, 7, 8, 9]);
});

test("a check that refuses an object's second use names that one", () => {
  const [seen, row] = [new Set(), { id: 1 }];
  const id = t.int().check((value) => seen.size < seen.add(value).size);
  const { issues } = t.array(t.obj({ id })).safeParse([row, row]);
  expect(issues.map(({ path }) => path)).toEqual([[1, "id"]]);
});

test("a transform that changes its parts in place hides no later issue", () => {
  const tags = t
    .array(t.string().transform((name) => ({ name })))
    .unique()
    .transform((all) => all.map((tag) => Object.assign(tag, { name: tag.name.toLowerCase() })))
    .check(() => true);
  const schema = t.obj({ tags, b: t.int(), c: t.int().check((value) => value > 0) });
  const { issues } = schema.safeParse({ tags: ["A", "a"], b: "x", c: -1 });
  expect(issues.map(({ path }) => path.join())).toEqual(["b", "c"]);
});
