import { join } from "node:path";
import { anybody, HttpError, prepare } from "@prepkit/prep";
import { serveMcp } from "@prepkit/prep/mcp";
import { run } from "../../test-support/processes";
import { serve } from "../../test-support/servers";
import { root, scratch } from "../../test-support/typescript";

const suite = join(root, "e2e/node_modules/@modelcontextprotocol/conformance/dist/index.js");

let url;
beforeAll(async () => {
  // The suite calls tools of these names.
  const tool = (name, handler) =>
    prepare({ hasAccess: anybody, title: name, tool: { name } }, handler);
  const call = await serve((app) =>
    app
      .get(
        "/text",
        tool("test_simple_text", () => "Hello"),
      )
      .get(
        "/error",
        tool("test_error_handling", () => new HttpError(409, "No")),
      ),
  );
  serveMcp(call.app, { url: (url = `${call.url}/mcp`), hasAccess: anybody });
});

// The other scenarios for tools need images, sound, progress, sampling or elicitation, or a schema that keeps its references.
test.each([
  "server-initialize",
  "ping",
  "tools-list",
  "tools-call-simple-text",
  "tools-call-error",
  "server-sse-multiple-streams",
  "dns-rebinding-protection",
])("the scenario %s passes", async (scenario) => {
  const { code, stdout } = await run(
    process.execPath,
    [suite, "server", "--url", url, "--scenario", scenario],
    { cwd: scratch({}) },
  );
  expect([code, stdout]).toEqual([0, expect.stringMatching(/Passed: ([1-9]\d*)\/\1, 0 failed/)]);
});
