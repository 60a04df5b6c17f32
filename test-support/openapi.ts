import { createRequire } from "node:module";
import { join } from "node:path";
import { succeed } from "./processes";
import { root, scratch } from "./typescript";

const cwd = join(root, "packages/prep");

/** These tools are ES modules, so they run in a process of their own. */
async function withDocument(document, source) {
  const file = join(scratch({ "openapi.json": JSON.stringify(document) }), "openapi.json");
  return succeed(process.execPath, ["--input-type=module", "-e", source, file], { cwd });
}

export async function redoclyErrors(document) {
  const source = `
    import { createConfig, lint } from "@redocly/openapi-core";
    const problems = await lint({ ref: process.argv[1], config: await createConfig({ extends: ["recommended"] }) });
    console.log(JSON.stringify(problems.filter(({ severity }) => severity === "error").map(({ ruleId, message, location }) => [ruleId, message, location[0].pointer])));`;
  return JSON.parse(await withDocument(document, source));
}

export function openApiTypes(document) {
  const source = `
    import { pathToFileURL } from "node:url";
    import generate, { astToString } from "openapi-typescript";
    console.log(astToString(await generate(pathToFileURL(process.argv[1]), { defaultNonNullable: false })));`;
  return withDocument(document, source);
}

/** Ajv's check of one of a document's schemas. */
export function fitsSchema({ components }, schema) {
  const Ajv = createRequire(join(cwd, "package.json"))("ajv/dist/2020");
  return new Ajv({ strict: false }).compile({ ...schema, components });
}
