import { int } from "@prepkit/types";
import { expresses, serve } from "../../../../../test-support/servers";
import { anybody, DontRespond, httpDontRespondSchema, prepare } from "../../index";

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

  test("sending through res, past the declared schema, is logged", async () => {
    expect(await ask("/:id", { returns: [int()] }, (_req, res) => res.json(1))).toEqual([
      200,
      [expect.stringContaining("nothing was checked or stripped")],
    ]);
    expect(await ask("/:id", {}, (_req, res) => res.json(1))).toEqual([200, []]);
    expect(
      await ask(
        "/:id",
        { returns: [httpDontRespondSchema()] },
        (_req, res) => (res.json(1), new DontRespond()),
      ),
    ).toEqual([200, []]);
  });
});
