import { anybody, apiToMd, getApi, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { mockApp } from "../../packages/prep/src/mock/mock-app";
import { sdkFor } from "../../test-support/sdk";
import { expresses, listen, serve } from "../../test-support/servers";

const echo = (body, options) =>
  prepare({ hasAccess: anybody, receives: { body }, ...options }, (req) => ({ got: req.body }));

describe.each(expresses)("text on $name", ({ express }) => {
  const start = (parser) =>
    serve(
      (app) => {
        if (parser) app.use(parser);
        app.post("/note", echo(t.string().max(20), { accepts: ["text"] }));
        app.post("/beacon", echo(t.obj({ n: t.int() }), { accepts: ["json", "text"] }));
      },
      { express },
    );
  const text = (body, type = "text/plain") => ({ body, headers: { "content-type": type } });

  test.each([undefined, express.text({ type: "text/*" }), express.json()])(
    "it is read by the schema (parser %#)",
    async (parser) => {
      const call = await start(parser);
      const got = async (...request) => (await call(...request)).body.got;
      for (const note of [' "é"\r\n', "", "12", "null"])
        expect(await got("/note", text(note))).toBe(note);
      expect(await got("/note", text(Buffer.from([0xe9]), "text/csv; charset=latin1"))).toBe("é");
      expect(await got("/beacon", text('{"n":1,"x":2}'))).toEqual({ n: 1 });
      expect((await call("/beacon", text("{"))).status).toBe(400);
      expect((await call("/note", text("x".repeat(21)))).status).toBe(400);
      expect((await call("/note", { json: {} })).body.description).toBe(
        "Send the body as text/plain.",
      );
    },
  );

  test("the SDK, the mock and the snippet send it as text", async () => {
    const call = await start();
    expect(await sdkFor(call).api.note.post({ data: 'a\n"é"' })).toEqual({ got: 'a\n"é"' });
    const mock = await listen(mockApp(getApi(call.app)));
    expect((await mock("/note", text("a"))).status).toBe(200);
    expect(apiToMd(getApi(call.app))).toContain("-H 'Content-Type: text/plain'");
  });
});
