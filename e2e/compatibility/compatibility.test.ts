import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClient, genFile } from "@prepkit/api-client";
import { apiToHtml, apiToMd, apiToOpenApi, getApi } from "@prepkit/prep";
import express from "express";
import jwt from "jsonwebtoken";
import ts from "typescript";
import { HELP } from "../../packages/prep/src/cli/flags";
import { readDescription } from "../../packages/prep/src/cli/read-description";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";
import { serve } from "../../test-support/servers";
import { root, typeErrors } from "../../test-support/typescript";
import { addRoutes } from "./v1/app";

/** Each entry's exports, every declaration that ships, and the command's help. */
function publicApi() {
  const dist = join(root, "dist");
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const names = readdirSync(dist, { recursive: true }).filter(
    (name) => name.endsWith(".d.mts") && name !== "cli.d.mts",
  );
  const program = ts.createProgram(
    names.map((name) => join(dist, name)),
    { module: ts.ModuleKind.Preserve, types: [] },
  );
  const [checker, printer] = [program.getTypeChecker(), ts.createPrinter({ removeComments: true })];
  const entries = Object.entries(exports).flatMap(([subpath, target]) => {
    const module =
      target.import &&
      checker.getSymbolAtLocation(program.getSourceFile(join(root, target.import.types)));
    return module
      ? [
          `\n# prepkit${subpath.slice(1)}\n`,
          ...checker
            .getExportsOfModule(module)
            .map(({ name }) => name)
            .sort(),
        ]
      : [];
  });
  const declarations = names.flatMap((name) => {
    const file = program.getSourceFile(join(dist, name));
    return file.statements
      .filter((one) => !ts.isImportDeclaration(one) && !ts.isExportDeclaration(one))
      .map((one) => printer.printNode(ts.EmitHint.Unspecified, one, file));
  });
  return [...entries, "\n# Declarations\n", ...declarations.sort(), "\n# The command\n", HELP, ""]
    .join("\n")
    .trimStart();
}

test("the public API is as reported", () => {
  const report = join(__dirname, "public-api.txt");
  if (process.env.UPDATE_API) writeFileSync(report, publicApi());
  expect(publicApi()).toBe(readFileSync(report, "utf8"));
});

test("the built entries export only what their types declare", () => {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const reported = readFileSync(join(__dirname, "public-api.txt"), "utf8").split("\n");
  const names = Object.values(exports).flatMap((target) =>
    target.require ? Object.keys(jest.requireActual(join(root, target.require.default))) : [],
  );
  expect(names.filter((name) => !reported.includes(name))).toEqual([]);
});

describe.each([1, 2])("version %d", (version) => {
  test("its description opens whole, and means what it meant", () => {
    const bytes = readFileSync(join(__dirname, `v${version}/api.json`));
    const saved = readDescription(bytes, "api.json");
    expect(saved).toEqual(JSON.parse(bytes));
    expect(
      diffApis(saved, getApi(addRoutes(express()))).filter(({ isBreaking }) => isBreaking),
    ).toEqual([]);
    for (const text of [apiToHtml(saved), apiToMd(saved), JSON.stringify(apiToOpenApi(saved))])
      expect(text).toContain("is staff");
    const namesIn = (source) => source.match(/(?<=^export \w+ )\w+|on\d{3}\w*/gm);
    expect(namesIn(genFile(saved))).toEqual(
      expect.arrayContaining(
        namesIn(readFileSync(join(__dirname, `v${version}/sdk.generated.ts`), "utf8")),
      ),
    );
  });

  test("its SDK compiles and runs", async () => {
    expect(typeErrors(__dirname, [`v${version}/sdk.generated.ts`])).toEqual([]);
    const api = jest
      .requireActual(`./v${version}/sdk.generated`)
      .createApi(
        createClient({ baseUrl: (await serve(addRoutes)).url, token: jwt.sign({}, "key") }),
        { validateResponses: true },
      );
    const ada = { id: 1, born: "1970-01-01T00:00:00.000Z", role: "a" };
    expect(await api.user.byUserId.get({ params: { userId: 1 }, extend: { boss: {} } })).toEqual({
      ...ada,
      boss: ada,
    });
    await expect(
      api.user.byUserId.get({ params: { userId: 2 } }).on404UserNotFound(() => {}),
    ).rejects.toBe(false);
    expect([
      await api.user.get(),
      await api.user.get.byRest.get({ params: { rest: "a/b" } }),
    ]).toEqual(["in", ["a", "b"]]);
    expect(
      await api.v2.photo.post({ data: { photo: new Blob(["abc"], { type: "image/png" }) } }),
    ).toBe(3);
    expect(await (await api.reports.download({ params: { year: "2026" } })).text()).toBe("2026");
    const ticks = [];
    for await (const tick of api.ticks.get()) ticks.push(tick);
    expect(ticks).toEqual([1]);
  });
});
