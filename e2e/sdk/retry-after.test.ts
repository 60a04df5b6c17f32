import { succeed } from "../../test-support/processes";
import { scratch } from "../../test-support/typescript";

// A process takes its time zone at the start. This one prints the minutes that the client sets out to wait.
const cwd = scratch({
  "wait.cjs": `
    const { createClient } = require("@prepkit/api-client");
    Date.now = () => Date.UTC(2026, 2, 1, 12);
    globalThis.setTimeout = (_run, ms) => (console.log(String(ms / 60_000)), process.exit());
    const fetch = async () => new Response("", { status: 503, headers: { "retry-after": process.argv[2] } });
    createClient({ baseUrl: "http://api.test", fetch }).get("x").retryOn(503).result();`,
});

test.each([
  ["Sun, 01 Mar 2026 12:10:00 GMT", "Asia/Tokyo"],
  ["Sunday, 01-Mar-26 12:10:00 GMT", "Asia/Tokyo"],
  ["Sun Mar  1 12:10:00 2026", "Asia/Tokyo"],
  ["Sun Mar  1 12:10:00 2026", "America/New_York"],
])("Retry-After: %s is read as GMT in %s", async (date, TZ) => {
  expect(await succeed(process.execPath, ["wait.cjs", date], { cwd, env: { TZ } })).toBe("10\n");
});
