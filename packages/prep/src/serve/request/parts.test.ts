import { int, obj } from "@prepkit/types";
import { expresses, serve } from "../../../../../test-support/servers";
import { anybody, prepare } from "../../index";

describe.each(expresses)("$name", (setup) => {
  async function ask(path, options, handler) {
    const lines = [];
    const endpoint = prepare(
      { hasAccess: anybody, logError: (line) => lines.push(line), ...options },
      handler,
    );
    const call = await serve((app) => app.get(path, endpoint), setup);
    return [(await call("/1")).status, lines];
  }

  test("a parameter that the path lacks is a logged 500, not the caller's fault", async () => {
    expect(await ask("/:id", { receives: { params: obj({ userId: int() }) } }, () => 1)).toEqual([
      500,
      [expect.stringContaining("which the path /:id does not have")],
    ]);
  });
});
