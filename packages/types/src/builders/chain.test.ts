import * as t from "../index";

const { array, int, lazy, obj, objValues, oneOf, string, value } = t;
const issuesOf = (schema, input) =>
  schema.safeParse(input).issues?.map(({ path, code }) => `${path.join(".")}:${code}`);

describe("parsing", () => {
  test("drops undeclared keys at every depth, into a fresh value", () => {
    const input = { a: [{ b: 1, x: 1 }], m: { k: { b: 2, x: 1 } }, x: 1 };
    const item = obj({ b: int() });
    const parsed = obj({ a: array(item), m: objValues(item) }).parse(input);
    expect(parsed).toEqual({ a: [{ b: 1 }], m: { k: { b: 2 } } });
    expect(input.a[0].x).toBe(1);
  });

  test("strict refuses undeclared keys and loose keeps them", () => {
    const base = obj({ a: int() });
    expect(issuesOf(base.strict(), { a: 1, x: 1 })).toEqual(["x:unknownKey"]);
    expect(base.loose().parse({ a: 1, x: 1 })).toEqual({ a: 1, x: 1 });
    expect([base.is({ a: 1, x: 1 }), base.strict().is({ a: 1, x: 1 })]).toEqual([true, false]);
  });

  test("reports all issues, up to 50, without the values", () => {
    const schema = obj({
      a: int(),
      b: string().min(9),
      c: t.enumOf(["x", "y"]),
      d: t.email(),
      e: int(),
    });
    expect(schema.safeParse({ a: "secret", b: "secret", c: "secret", d: "secret" }).issues).toEqual(
      [
        { path: ["a"], code: "type", message: "Expected an integer" },
        { path: ["b"], code: "min", message: "Expected at least 9 characters" },
        { path: ["c"], code: "value", message: 'Expected "x" or "y"' },
        { path: ["d"], code: "format", message: "Expected an email address" },
        { path: ["e"], code: "required", message: "Expected an integer, which is required" },
      ],
    );
    expect(
      [49, 50, 51].map((length) => issuesOf(array(int()), Array(length).fill("")).length),
    ).toEqual([49, 50, 50]);
  });

  test("parse throws a ValidationError, and needs no this", () => {
    expect(() => obj({ a: array(int()) }).parse({ a: ["x"] })).toThrow(
      new t.ValidationError("a[0]: Expected an integer"),
    );
    expect(() => int().parse("")).toThrow(t.ValidationError);
    expect([1, 2].map(int().parse)).toEqual([1, 2]);
    expect([1, "x"].filter(int().is)).toEqual([1]);
  });

  test("__proto__, constructor and valueOf are ordinary keys", () => {
    const text =
      '{"__proto__":{"polluted":1},"constructor":{"polluted":2},"valueOf":{"polluted":3}}';
    const part = obj({ polluted: int() });
    for (const schema of [
      obj({ ["__proto__"]: part, constructor: part, valueOf: part }),
      objValues(part),
      obj({}).loose(),
    ]) {
      const parsed = schema.parse(JSON.parse(text));
      expect(JSON.stringify(parsed)).toBe(text);
      expect(parsed.polluted).toBeUndefined();
    }
  });

  test("an inherited property never satisfies a key", () => {
    expect(issuesOf(obj({ valueOf: t.any(), a: int() }), Object.create({ a: 1 }))).toEqual([
      "valueOf:required",
      "a:required",
    ]);
    const schema = obj({ isAdmin: t.boolean() });
    expect(schema.is({ isAdmin: true })).toBe(true);
    Object.prototype.isAdmin = true;
    const verdicts = [schema.is({}), schema.safeParse({}).ok];
    delete Object.prototype.isAdmin;
    expect(verdicts).toEqual([false, false]);
  });

  test("a Map or a Date is not an object with no keys", () => {
    expect([new Map([["a", 1]]), new Date(), []].map(objValues(int()).is)).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("a cyclic value is refused", () => {
    const list = lazy("List", () => obj({ next: list.optional() }));
    const cycle = {};
    cycle.next = cycle;
    expect(list.safeParse(cycle).issues[0].code).toBe("depth");
  });
});

describe("unions", () => {
  test("the first alternative with no undeclared key wins, else the one that drops the fewest", () => {
    const schema = oneOf(obj({ a: int() }), obj({ a: int(), b: int() }));
    expect(schema.parse({ a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
    expect(schema.parse({ a: 1, b: 2, c: 3 })).toEqual({ a: 1, b: 2 });
    expect(schema.parse({ a: 1, b: "2", c: 3 })).toEqual({ a: 1 });
    const nested = oneOf(obj({ a: int() }), obj({ a: int(), b: obj({ c: int() }) }));
    const cycle = { a: 1, b: { c: 3, x: 4, y: 5 } };
    expect(nested.parse(Object.assign(cycle, { cycle }))).toEqual({ a: 1, b: { c: 3 } });
    expect(oneOf(obj({ a: int() }), obj({ b: int() })).parse({ a: 1, b: 2 })).toEqual({ a: 1 });
  });

  test("a literal key dispatches, and its branch's issues are reported", () => {
    const schema = oneOf([
      obj({ kind: value("a"), x: int() }),
      obj({ kind: t.enumOf(["b", "c"]), y: int() }),
      t.nill(),
    ]);
    expect(issuesOf(schema, { kind: "c" })).toEqual(["y:required"]);
    expect(schema.safeParse({ kind: "z" }).issues).toEqual([
      { path: ["kind"], code: "value", message: 'Expected "a", "b" or "c"' },
    ]);
  });

  test("a recursive union that fails 100 deep visits its leaf once", () => {
    const check = jest.fn(() => false);
    const leaf = int().check(check);
    const tree = lazy("Tree", () =>
      oneOf(
        obj({ next: tree, a: int().optional() }),
        obj({ next: tree, b: int().optional() }),
        obj({ leaf }),
      ),
    );
    let input = { leaf: 1 };
    for (let depth = 0; depth < 100; depth++) input = { next: input };
    expect(tree.safeParse(input).ok).toBe(false);
    expect(check).toHaveBeenCalledTimes(1);
  });
});

describe("users' functions", () => {
  test("run once per value, in failures and unions too", () => {
    const calls = [];
    const field = int()
      .check((n) => calls.push(n) > 0)
      .transform((n) => n * 2);
    obj({ field, other: int() }).safeParse({ field: 1 });
    const parsed = oneOf(obj({ field }), obj({ field, b: int() })).parse({ field: 2, b: 1 });
    expect(calls).toEqual([1, 2]);
    expect(parsed).toEqual({ field: 4, b: 1 });
  });

  test("a default is copied or made for each use", () => {
    let count = 0;
    const schema = obj({ list: array(int()).default([1]), n: int().default(() => ++count) });
    schema.parse({}).list.push(2);
    expect(schema.parse({})).toEqual({ list: [1], n: 2 });
  });

  test("a default passes through later transforms only", () => {
    expect(string().default("1").transform(Number).parse(undefined)).toBe(1);
    expect(
      string()
        .transform((text) => text.length)
        .default(7)
        .parse(undefined),
    ).toBe(7);
  });

  test("a check passes only on true, and may give its message", () => {
    const messageOf = (verdict) =>
      int()
        .check(() => verdict, "Odd")
        .safeParse(1).issues?.[0].message;
    expect([true, false, undefined, 1, "Mine"].map(messageOf)).toEqual([
      undefined,
      "Odd",
      "Odd",
      "Odd",
      "Mine",
    ]);
    expect(() =>
      int()
        .check(async () => false)
        .parse(1),
    ).toThrow("checkAsync");
  });
});

describe("methods", () => {
  test("leave the original as it is", () => {
    const base = string();
    base.min(2).optional().description("x");
    expect(base.getType()).toEqual({ type: "string" });
  });

  test.each([
    [string().max(2), "😀😀", "😀😀😀"],
    [array(int()).min(1), [1], []],
    [objValues(int()).max(1), { a: 1 }, { a: 1, b: 1 }],
    [t.date().min(new Date(1000)), "1970-01-01T00:00:01Z", "1970-01-01T00:00:00Z"],
    [t.bigint().max(2n ** 60n), String(2n ** 60n), String(2n ** 60n + 1n)],
    [t.float().multipleOf(0.1), 0.3, 0.35],
    [string().pattern(/a/g).pattern(/B/i), "ab", "b"],
    [
      array(obj({ a: int(), b: int() })).unique(),
      [
        { a: 1, b: 2 },
        { a: 2, b: 1 },
      ],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
    [t.tuple(int(), string()), [1, "a"], [1, "a", 2]],
    [int().optional().required(), 1, undefined],
    [t.enumOf({ 0: "A", A: 0, B: "b" }), 0, "A"],
  ])("constraint %# takes one value and refuses the other", (schema, good, bad) => {
    expect([good, good, bad].map(schema.is)).toEqual([true, true, false]);
  });

  test("a constraint takes a message", () => {
    expect(
      string()
        .min(3, "Short")
        .pattern(/x/, "No x")
        .safeParse("a")
        .issues.map(({ message }) => message),
    ).toEqual(["Short", "No x"]);
  });

  test("pick, omit, partial and extend", () => {
    const base = obj({ a: int(), b: int().default(2) });
    expect(base.pick(["a"]).parse({ a: 1, b: 1 })).toEqual({ a: 1 });
    expect(base.omit(["a"]).parse({ a: 1 })).toEqual({ b: 2 });
    expect(base.partial().parse({})).toEqual({});
    expect(
      base
        .extend({ a: string() })
        .extend(obj({ c: int() }))
        .parse({ a: "x", c: 3 }),
    ).toEqual({ a: "x", b: 2, c: 3 });
  });

  test.each([
    [() => obj({ a: string }), 'The field "a" is not a schema. Call the builder'],
    [() => obj({ a: { type: "int" } }), "is not a schema"],
    [() => t.boolean().min(1), 'min() does not apply to a schema of type "boolean"'],
    [() => int().min(NaN), "a finite number"],
    [() => string().transform(Number).min(1), "before transform()"],
    [() => obj({}).pick(["a"]), "no such field"],
    [
      () =>
        obj({ a: int() })
          .check(() => true)
          .partial(),
      "Add the check afterwards",
    ],
    [() => oneOf(), "at least one"],
    [() => t.enumOf([]), "one or more"],
    [() => value(undefined), "JSON"],
  ])("wrong declaration %# throws", (declare, message) => {
    expect(declare).toThrow(message);
  });
});

describe("definitions", () => {
  test("have the plain form, with no extra keys", () => {
    expect(
      obj({
        a: int().optional(),
        b: objValues(t.any()),
        c: array(t.nill()),
        d: oneOf(value("x"), t.float()),
      }).getType(),
    ).toStrictEqual({
      type: "object",
      keys: {
        a: { type: "int", optional: true },
        b: { type: "object", values: { type: "/" } },
        c: { type: "array", items: { type: "null" } },
        d: { type: "oneOf", alternatives: [{ value: "x" }, { type: "float" }] },
      },
    });
  });

  test("come back through JSON, with recursion and defaults", () => {
    const tree = lazy("Tree", () => obj({ at: t.date().default(new Date(0)), below: array(tree) }));
    const copy = t.fromDefinition(JSON.parse(JSON.stringify(tree.getType())));
    expect(copy.getType()).toEqual(tree.getType());
    expect(copy.parse({ below: [] })).toEqual({ at: new Date(0), below: [] });
    expect(() => t.fromDefinition({ type: "array", items: { type: "nope" } })).toThrow(
      'The value[] is not a definition: the type "nope"',
    );
  });

  test("the exact checks refuse an undeclared key", () => {
    const schema = obj({ a: obj({ b: int() }) });
    const [good, bad] = [{ a: { b: 1 } }, { a: { b: 1, x: 1 } }];
    expect([good, bad].map((input) => t.checkSchema(input, schema))).toEqual([true, false]);
    expect([good, bad].map((input) => t.checkType(input, schema.getType()))).toEqual([true, false]);
    expect([good, bad].map((input) => t.explainCheck(input, schema.getType()))).toEqual([
      false,
      [expect.objectContaining({ path: ["a", "x"] })],
    ]);
  });
});
