import { buildSync } from "esbuild";
import { describeInBrowser, openPage } from "../../test-support/browser";
import { start } from "../../test-support/processes";
import { scratch } from "../../test-support/typescript";

describeInBrowser("a server that esbuild has minified with keepNames", () => {
  test("serves a docs page whose script runs", async () => {
    const cwd = scratch({
      "main.mjs": `
        import express from "express";
        import { anybody, prepare, serveDocs } from "@prepkit/prep";
        const app = express().get("/one", prepare({ hasAccess: anybody }, () => "sent"));
        serveDocs(app);
        const server = app.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port));`,
    });
    const options = { bundle: true, minify: true, keepNames: true, platform: "node" };
    // Without this, the repository's tsconfig.json would lead to the sources.
    buildSync({
      ...options,
      tsconfigRaw: {},
      absWorkingDir: cwd,
      entryPoints: ["main.mjs"],
      outfile: "out.cjs",
    });
    const [url] = await start(process.execPath, ["out.cjs"], { cwd }).printed(/http\S+/);
    const page = await openPage(`${url}/docs`);
    await page.locator(".try summary").click();
    await page.getByRole("button", { name: "Send" }).click();
    await page.locator(".try pre", { hasText: "sent" }).waitFor();
    expect(page.seen.errors).toEqual([]);
  });
});
