import { join } from "node:path";
import { genFile } from "@prepkit/api-client";
import { createServer, getApi } from "@prepkit/prep";
import { buildSync } from "esbuild";
import { describeInBrowser, openPage } from "../../test-support/browser";
import { codeOf } from "../../test-support/recipes";
import { listen } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";

const page = `
  import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
  import { pathKey } from "@prepkit/api-client/query";
  import { createRoot } from "react-dom/client";
  import { UserName } from "./recipe";
  const client = new QueryClient();
  createRoot(document.querySelector("main")).render(
    <QueryClientProvider client={client}>
      <UserName userId={1} />
      <UserName userId={2} />
      <button onClick={() => client.invalidateQueries({ queryKey: pathKey("user", 1) })}>Reload</button>
    </QueryClientProvider>,
  );`;

describeInBrowser("the React recipe, on the README's app", () => {
  test("shows a user and a 404, and reloads by a key", async () => {
    const server = codeOf("README.md", "ts", {
      "const users": "export const users",
      "createServer(app).listen(3000);": "",
    }).split("// client.ts")[0];
    const { app, users } = jest.requireActual(join(scratch({ "app.ts": server }), "app.ts"));
    const folder = scratch({
      "sdk.ts": genFile(getApi(app)),
      "recipe.tsx": codeOf("docs/recipes/react.md", "tsx"),
      "page.tsx": page,
    });
    const [script] = buildSync({
      entryPoints: [join(folder, "page.tsx")],
      bundle: true,
      write: false,
      jsx: "automatic",
      tsconfigRaw: {},
    }).outputFiles;
    app.get("/", (_req, res) => res.send('<main></main><script src="/page.js"></script>'));
    app.get("/page.js", (_req, res) => res.type("js").send(script.text));
    const shown = await openPage((await listen(createServer(app))).url);
    await shown.getByText("No such user").waitFor();
    await shown.getByText("Ada").waitFor();
    users[0].name = "Grace";
    await shown.getByRole("button").click();
    await shown.getByText("Grace").waitFor();
    const calls = shown.seen.requests.flatMap((url) => /user\/(\d)/.exec(url)?.[1] ?? []);
    expect([calls.sort(), shown.seen.errors]).toEqual([["1", "1", "2"], []]);
  });
});
