import express from "express";
import { z as zod4 } from "zod";
import { z as zod3 } from "zod3";
import { anybody, diffApis, getApi, prepare } from "@prepkit/prep";

const apiOf = (body) =>
  JSON.parse(
    JSON.stringify(
      getApi(
        express().post(
          "/a",
          prepare({ hasAccess: anybody, receives: { body } }, () => 1),
        ),
      ),
    ),
  );
const breaks = (before, after) =>
  diffApis(apiOf(before), apiOf(after)).some(({ isBreaking }) => isBreaking);

describe.each([
  ["zod 4", zod4],
  ["zod 3", zod3],
])("%s", (_name, z) => {
  const field = (x) => z.object({ x });
  const keyed = (key) => field(z.record(key, z.number()));

  test.each([
    ["a refinement", field(z.string()), field(z.string().refine(Boolean))],
    [
      "a second one",
      field(z.string().refine(Boolean)),
      field(z.string().refine(Boolean).refine(Boolean)),
    ],
    ["one on the whole", field(z.string()), field(z.string()).superRefine(() => {})],
    [
      "one on an optional field",
      field(z.number().optional()),
      field(z.number().optional().refine(Boolean)),
    ],
    ["no coercion", field(z.coerce.number()), field(z.number())],
    ["no fallback", field(z.number().default(1).catch(1)), field(z.number().default(1))],
    ["no trimming", field(z.string().trim().max(3)), field(z.string().max(3))],
    ["keys of a format", keyed(z.string()), keyed(z.string().uuid())],
    ["keys of a pattern", keyed(z.string()), keyed(z.string().regex(/^a/))],
    ["longer keys", keyed(z.string().min(2)), keyed(z.string().min(3))],
  ])("%s breaks, and the opposite does not", (_change, wide, narrow) => {
    expect([breaks(wide, narrow), breaks(narrow, wide)]).toEqual([true, false]);
  });
});
