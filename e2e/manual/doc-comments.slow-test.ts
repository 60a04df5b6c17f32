import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import express from "express";
import ts from "typescript";
import { genFile } from "@prepkit/api-client";
import { anybody, getApi, prepare } from "@prepkit/prep";
import { array, int, obj, paged, pageQuery, string } from "@prepkit/types";
import { root, scratch, typeErrors } from "../../test-support/typescript";

const subpaths = Object.keys(
  JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports,
).flatMap((key) => (key === "./package.json" ? [] : key.slice(2)));

/** The shipped declarations, which is what an editor reads. */
const program = ts.createProgram(
  subpaths.map((subpath) => join(root, `dist/${subpath}.d.mts`)),
  { module: ts.ModuleKind.Preserve, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const exported = subpaths.flatMap((subpath) =>
  checker
    .getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(join(root, `dist/${subpath}.d.mts`))),
    )
    .map((alias) => ({
      subpath,
      name: alias.name,
      symbol: alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
    })),
);

const isOwn = ({ name, declarations = [] }) =>
  /^[a-z]\w*$/.test(name) &&
  declarations.some(
    (one) =>
      !one.getSourceFile().fileName.includes("node_modules") &&
      !(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );
const membersOf = (name) =>
  checker
    .getPropertiesOfType(
      checker.getDeclaredTypeOfSymbol(exported.find((one) => one.name === name).symbol),
    )
    .filter(isOwn);
const hasTag = (symbol, tag) => symbol.getJsDocTags(checker).some(({ name }) => name === tag);

test("every export, method and option has a doc comment", () => {
  const members = exported.flatMap(({ name }) =>
    membersOf(name)
      .filter(({ flags }) => flags & ts.SymbolFlags.Method || /Options$|Settings$/.test(name))
      .map((symbol) => ({ name: `${name}.${symbol.name}`, symbol })),
  );
  expect(members.length).toBeGreaterThan(250);
  expect(
    [...exported, ...members]
      .filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0)
      .map(({ name }) => name),
  ).toEqual([]);
});

test("a schema's methods have examples, and the names of @apparts are deprecated", () => {
  const lacking = ["Schema", "ObjectSchema"]
    .flatMap(membersOf)
    .filter((symbol) => !hasTag(symbol, "example"));
  // An object's version() only exists to be refused.
  expect(lacking.map(({ name }) => name)).toEqual(["version"]);
  const all = [
    ...exported.map(({ symbol }) => symbol),
    ...["Request", "HttpError"].flatMap(membersOf),
  ];
  expect(
    all
      .filter((symbol) => hasTag(symbol, "deprecated"))
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["authAPIKey", "authPW", "code", "freeAccess", "genApiDocs", "returningAccessFn"]);
});

function examples() {
  const files = readdirSync(join(root, "packages")).flatMap((name) =>
    readdirSync(join(root, "packages", name, "src"), { recursive: true }).map(
      (file) => `${name}/src/${file}`,
    ),
  );
  return (
    files
      .filter((file) => /(?<!test|test-d|generated)\.ts$/.test(file))
      .flatMap((file) =>
        Array.from(
          readFileSync(join(root, "packages", file), "utf8").matchAll(
            /^ *\* @example\n([^]*?)^ *\*\//gm,
          ),
          ([, text]) => ({ file, code: text.replace(/^ *\* ?|\\(?=@)/gm, "") }),
        ),
      )
      // This one is for prepkit's own stages.
      .filter(({ code }) => !code.includes("openResource"))
  );
}

/** An example leaves out its imports. It may end in one option of a route, or be the body of a handler. */
function moduleOf({ file, code }) {
  const option = /^(hasAccess|receives|returns|body): .*/m.exec(code);
  const part = option?.[1] === "body" ? `receives: { ${option[0]} }` : option?.[0];
  const rule = option?.[1] === "hasAccess" ? "" : "hasAccess: anybody, ";
  const route = `prepare({ strictAccess: true, ${rule}${part}\n}, () => { throw new Error(); });`;
  const whole = option ? code.replace(option[0], () => route) : code;
  const body = /^return |^for .* yield /m.test(whole)
    ? `async function* handler() { ${whole} }`
    : whole;
  const [own] = file.split("/");
  // A name that two entries have is that of the example's own package.
  const entries = exported.filter(
    ({ subpath }) => own === "types" || !subpath.startsWith("types/"),
  );
  const sources = new Map(
    [...entries, ...entries.filter(({ subpath }) => subpath.startsWith(own))].map(
      ({ name, subpath }) => [name, subpath],
    ),
  );
  const isDeclared = (name) =>
    new RegExp(`(?:const|class|function) (?:{[^}]*)?\\b${name}\\b`).test(body);
  const imports = [...new Set(body.match(/(?<![.\w])\w+/g))].filter(
    (name) => sources.has(name) && !isDeclared(name),
  );
  return `${imports.map((name) => `import { ${name} } from "@prepkit/${sources.get(name)}";\n`).join("")}${body}\nexport {};`;
}

/** The SDK that the client's examples call. */
function sdkText() {
  const declare = (name, receives, body = obj({ name: string() })) =>
    prepare({ hasAccess: anybody, name, receives, returns: [body] }, () => 1);
  const params = obj({ userId: int() });
  const app = express()
    .get("/user", declare("user.get"))
    .get("/user/:userId", declare("user.byUserId.get", { params }))
    .put("/user/:userId/name", declare("user.name.put", { params, body: obj({ name: string() }) }))
    .post("/token", declare("token.post", { body: obj({ refresh: string() }) }, string()))
    .post("/orders", declare("orders.create", { body: obj({ productId: int() }) }))
    .get(
      "/tag",
      declare(
        "tag.get",
        { query: pageQuery().extend({ order: array(string()).optional() }) },
        paged(obj({ name: string() })),
      ),
    );
  const api = getApi(app);
  api.routes.find(({ name }) => name === "orders.create").idempotency = {};
  return genFile(api, { packagePrefix: "@prepkit/" });
}

test("the examples compile", () => {
  const files = Object.fromEntries(
    examples().map((one, index) => [`${one.file.replace(/\W/g, "-")}-${index}.ts`, moduleOf(one)]),
  );
  Object.assign(files, {
    "context.ts": readFileSync(join(__dirname, "example-context.txt"), "utf8"),
    "sdk.ts": sdkText(),
  });
  expect(Object.keys(files).length).toBeGreaterThan(200);
  expect(
    typeErrors(scratch(files), Object.keys(files), { types: ["node"], declaration: false }),
  ).toEqual([]);
});
