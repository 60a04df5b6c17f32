import { readFileSync } from "node:fs";
import { join } from "node:path";
import { start, succeed } from "../../test-support/processes";
import { root, scratch, typeErrors } from "../../test-support/typescript";

describe("the quickstart", () => {
  const cwd = join(root, "examples/quickstart");
  const tsNode = join(cwd, "node_modules/ts-node/dist/bin.js");

  test("serves on PORT, and its curl line works", async () => {
    const [, url] = await start(process.execPath, [tsNode, "serve.ts"], {
      cwd,
      env: { PORT: "0" },
    }).printed(/curl (http:\/\/127\.0\.0\.1:\S+)/);
    expect(await (await fetch(url)).json()).toEqual({ id: 1, name: "demo", role: "member" });
  });

  test("writes its docs and an SDK that compiles", async () => {
    const folder = scratch();
    await succeed(process.execPath, [tsNode, "generate.ts", folder], { cwd });
    expect(readFileSync(join(folder, "api.html"), "utf8")).toContain("Rename a user");
    expect(typeErrors(folder, ["sdk.ts"])).toEqual([]);
  });
});
