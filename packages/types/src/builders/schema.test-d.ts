import { expectTypeOf } from "expect-type";
import * as t from "../index";
import type { InferInput, InferType, Schema } from "../index";

declare function output<S extends t.AnySchema>(schema: S): InferType<S>;
declare function input<S extends t.AnySchema>(schema: S): InferInput<S>;

for (const text of [
  t.string,
  t.hex,
  t.uuid,
  t.uuidv4,
  t.base64,
  t.email,
  t.phoneISD,
  t.isoDate,
  t.isoDateTime,
  t.isoTime,
]) {
  expectTypeOf(output(text())).toEqualTypeOf<string>();
}
expectTypeOf(output(t.int())).toEqualTypeOf<number>();
expectTypeOf(output(t.float())).toEqualTypeOf<number>();
expectTypeOf(output(t.boolean())).toEqualTypeOf<boolean>();
expectTypeOf(output(t.nill())).toEqualTypeOf<null>();
expectTypeOf(output(t.any())).toEqualTypeOf<unknown>();
expectTypeOf(output(t.id("int"))).toEqualTypeOf<number>();
expectTypeOf(output(t.id(/x/))).toEqualTypeOf<string>();
expectTypeOf(output(t.date())).toEqualTypeOf<Date>();
expectTypeOf(input(t.date())).toEqualTypeOf<string>();
expectTypeOf(output(t.bigint())).toEqualTypeOf<bigint>();
expectTypeOf(input(t.bigint())).toEqualTypeOf<string>();
expectTypeOf(output(t.value("ok"))).toEqualTypeOf<"ok">();
expectTypeOf(output(t.enumOf(["a", 1]))).toEqualTypeOf<"a" | 1>();
expectTypeOf(output(t.array(t.date()))).toEqualTypeOf<Date[]>();
expectTypeOf(output(t.objValues(t.int()))).toEqualTypeOf<Record<string, number>>();
expectTypeOf(output(t.tuple([t.int(), t.date()]))).toEqualTypeOf<[number, Date]>();
expectTypeOf(input(t.tuple(t.int(), t.date()))).toEqualTypeOf<[number, string]>();
expectTypeOf(output(t.oneOf(t.int(), t.string()))).toEqualTypeOf<number | string>();
expectTypeOf(output(t.oneOf([t.obj({ a: t.int() }), t.nill()]))).toEqualTypeOf<{
  a: number;
} | null>();
expectTypeOf(output(t.schema.int())).toEqualTypeOf<number>();

const user = t.obj({
  name: t.string(),
  age: t.int().optional(),
  role: t.enumOf(["a", "b"]).default("a"),
  born: t.date().nullable(),
  extra: t.any(),
});
expectTypeOf(output(user)).toEqualTypeOf<{
  name: string;
  age?: number;
  role: "a" | "b";
  born: Date | null;
  extra: unknown;
}>();
expectTypeOf(input(user)).toEqualTypeOf<{
  name: string;
  age?: number;
  role?: "a" | "b";
  born: string | null;
  extra: unknown;
}>();
expectTypeOf(output(user.optional().description("x").pick(["name"]))).toEqualTypeOf<
  { name: string } | undefined
>();
expectTypeOf(output(user.omit(["name", "born", "extra"]).partial())).toEqualTypeOf<{
  age?: number;
  role?: "a" | "b";
}>();
expectTypeOf(output(user.pick(["name"]).extend({ name: t.int(), b: t.boolean() }))).toEqualTypeOf<{
  name: number;
  b: boolean;
}>();
expectTypeOf(
  output(
    t
      .obj({})
      .extend(user.pick(["name"]))
      .strict(),
  ),
).toEqualTypeOf<{ name: string }>();
expectTypeOf(output(user.loose()).other).toEqualTypeOf<unknown>();
expectTypeOf(output(user.transform(({ name }) => name.length))).toEqualTypeOf<number>();

const long = t
  .string()
  .trim()
  .min(1)
  .max(9)
  .pattern(/a/)
  .description("")
  .title("")
  .example("a")
  .optional()
  .nullable()
  .required()
  .semantic("x")
  .name("N")
  .deprecated()
  .check((text) => text.length > 0)
  .default("a")
  .transform((text) => text.length)
  .optional();
expectTypeOf(output(long)).toEqualTypeOf<number | null | undefined>();
expectTypeOf(input(long)).toEqualTypeOf<string | null | undefined>();

const level = <S extends t.AnySchema>(inner: S) => t.obj({ a: t.array(t.obj({ b: inner })) });
const deep = level(level(level(level(level(level(level(level(t.date()))))))));
expectTypeOf(
  output(deep).a[0]!.b.a[0]!.b.a[0]!.b.a[0]!.b.a[0]!.b.a[0]!.b.a[0]!.b.a[0]!.b,
).toEqualTypeOf<Date>();

interface Tree {
  name: string;
  children: Tree[];
}
const tree: Schema<Tree> = t.lazy("Tree", () =>
  t.obj({ name: t.string(), children: t.array(tree) }),
);
expectTypeOf(tree.parse(1)).toEqualTypeOf<Tree>();

declare const unknownValue: unknown;
const point = t.obj({ x: t.int() });
if (point.is(unknownValue)) expectTypeOf(unknownValue.x).toEqualTypeOf<number>();
const result = point.safeParse(unknownValue);
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<{ x: number }>();
else expectTypeOf(result.issues).toEqualTypeOf<t.Issue[]>();

// @ts-expect-error a default has the schema's type
t.int().default("1");
// @ts-expect-error a pattern applies to text
t.int().pattern(/a/);
// @ts-expect-error the key must exist
user.pick(["nope"]);
// @ts-expect-error a field is a schema, not its builder
t.obj({ a: t.string });
// @ts-expect-error a check is synchronous
t.int().check(async () => true);

// A schema can be declared by the type that it must give.
const declared: Schema<{ id: number; tags?: string[] }> = t.obj({
  id: t.int(),
  tags: t.array(t.string()).optional(),
});
// @ts-expect-error it gives another type
const wrong: Schema<{ id: string }> = t.obj({ id: t.int() });
const general: t.AnySchema[] = [t.int(), t.string().optional(), t.obj({ id: t.int() })];

type Nested = string | Nested[] | { [key: string]: Nested };
declare const nested: Schema<Nested>;
expectTypeOf(nested.optional().parse("")).toEqualTypeOf<Nested | undefined>();

{
  const labels = t.obj({ id: t.int() }).catchall(t.string()).extend({ seen: t.int().optional() });
  const parsed = labels.parse({});
  expectTypeOf(parsed.id).toEqualTypeOf<number>();
  expectTypeOf(parsed.other).toEqualTypeOf<string | undefined>();
  const sent: t.InferInput<typeof labels> = { id: 1, other: "a" };
  // @ts-expect-error no key holds a boolean
  const wrong: t.InferInput<typeof labels> = { ...sent, other: true };
  void wrong;

  const shape = t
    .obj({ id: t.int(), kind: t.string() })
    .oneOf(
      t.obj({ kind: t.value("dot") }),
      t.obj({ kind: t.value("line"), length: t.int().optional() }),
    );
  expectTypeOf<t.InferType<typeof shape>>().toEqualTypeOf<
    { id: number; kind: "dot" } | { id: number; kind: "line"; length?: number | undefined }
  >();
  // @ts-expect-error a length has no exclusive bound
  t.string().gt(1);
}

t.obj({ a: t.int() }) satisfies Schema<{ a: number }>;
