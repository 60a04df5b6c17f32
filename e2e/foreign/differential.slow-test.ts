import { join } from "node:path";
import { genFile } from "@prepkit/api-client";
import { succeed } from "../../test-support/processes";
import { scratch, typeErrors } from "../../test-support/typescript";

const compare = async (library, flags = []) =>
  JSON.parse(await succeed(process.execPath, [...flags, join(__dirname, "compare.mjs"), library]));

/** A clock that is years ahead. */
const LATER = `const Real = Date; globalThis.Date = class Date extends Real { constructor(...given) { super(...(given.length ? given : [4e12])); } };`;

// Each library, with its rows whose output cannot be described.
test.each([
  ["zod 4", ["nullish", "custom"]],
  ["zod/mini", []],
  ["zod 3.25", ["nullish", "custom"]],
  ["zod 3.22", ["nullish", "custom"]],
  ["valibot", ["transform"]],
  ["valibot, wrapped", ["transform"]],
  ["ArkType", []],
  ["Yup", []],
  ["Joi 17", []],
  ["Joi 18", []],
  ["TypeBox 0.34", ["transform"]],
  ["TypeBox 1", ["transform"]],
])("%s gives the same verdicts and values alone and in an endpoint", async (library, refused) => {
  const { expected, actual, calls, undescribed, api } = await compare(library);
  expect(actual).toEqual(expected);
  expect(Object.values(actual)).toContain(400);
  expect(undescribed).toEqual(refused);
  expect(JSON.stringify(api)).not.toContain("Not described");
  expect(
    (await compare(library, ["--import", `data:text/javascript,${encodeURIComponent(LATER)}`])).api,
  ).toEqual(api);

  const usage = `import { createApi } from "./sdk"; declare const api: ReturnType<typeof createApi>;\n${calls.join("\n")}`;
  const folder = scratch({ "sdk.ts": genFile(api), "usage.ts": usage });
  expect(typeErrors(folder, ["usage.ts"])).toEqual([]);
});
