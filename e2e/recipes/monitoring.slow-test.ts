import { start } from "../../test-support/processes";
import { codeOf } from "../../test-support/recipes";
import { send, until } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";
import { transformSync } from "esbuild";

const recipe = codeOf("docs/recipes/monitoring.md", "ts", {
  "Sentry.setupExpressErrorHandler(app);": `
    app.get("/login", (_req, res) => res.cookie("sid", "SECRET-session").redirect("/?token=SECRET-location"));
    Sentry.setupExpressErrorHandler(app);`,
});
const cwd = scratch({
  "recipe.cjs": transformSync(recipe, { loader: "ts", format: "cjs" }).code,
  "main.cjs": `
    const Sentry = require("@sentry/node");
    // Events go to this function, and never to a host.
    Sentry.init({
      dsn: "http://key@127.0.0.1/1",
      transport: () => ({ send: async () => ({}), flush: async () => true }),
      beforeSend: (event) => (console.error("Sentry:", event.exception.values[0].type), null),
    });
    const server = require("./recipe.cjs").app.listen(0, "127.0.0.1", () => console.error("Port:", String(server.address().port)));`,
});

test("a crash reaches the log and Sentry, and no line has a credential", async () => {
  const child = start(process.execPath, ["main.cjs"], { cwd });
  const url = `http://127.0.0.1:${(await child.printed(/Port: (\d+)/))[1]}`;
  const headers = {
    authorization: "Bearer SECRET-token",
    cookie: "sid=SECRET-cookie",
    "x-api-key": "SECRET-header",
    "x-shop-pass": "SECRET-custom",
    referer: "https://shop.test/?token=SECRET-referer",
  };
  const crash = await send(url, "/crash?api_key=SECRET-query", { headers });
  expect((await send(url, "/login?api_key=SECRET-query", { headers })).status).toBe(302);
  await child.printed(/Sentry: SyntaxError/);
  await until(() => child.output.stdout.includes('"statusCode":302'));
  const lines = child.output.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(crash).toMatchObject({ status: 500, text: `SERVER ERROR! ${lines[0].ID}` });
  expect(lines.map(({ req, res }) => [req.path, res?.statusCode])).toEqual([
    ["/crash", undefined],
    ["/crash", 500],
    ["/login", 302],
  ]);
  expect(child.output.stdout + child.output.stderr).not.toContain("SECRET");
});
