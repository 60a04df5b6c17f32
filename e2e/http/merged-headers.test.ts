import * as p from "@prepkit/prep";
import { array, obj, string } from "@prepkit/types";
import { expresses, serve } from "../../test-support/servers";

const { anybody, HttpCode, HttpError } = p;
const prepare = p.createPrepare({ hasAccess: anybody, logError() {} });

describe.each(expresses)("$name", ({ express }) => {
  const start = (addRoutes) => serve(addRoutes, { express });

  test("an outcome's headers add to those of middleware, where a header is a list", async () => {
    const own = { "set-cookie": "b=2", Vary: "Cookie, origin", Link: "</b>", "Cache-Control": "b" };
    const headers = obj({ "Set-Cookie": array(string()) });
    const call = await start((app) => {
      app.use((_req, res, next) => {
        res.cookie("a", "1").vary("Origin").set({ Link: "</a>", "Cache-Control": "a" });
        next();
      });
      app.get(
        "/code",
        prepare({}, () => new HttpCode(201, 1, own)),
      );
      app.get(
        "/error",
        prepare({}, () => new HttpError(409, "No", undefined, own)),
      );
      app.get(
        "/declared",
        prepare(
          { returns: [p.httpCodeSchema(204, undefined, { headers })] },
          () => new HttpCode(204, undefined, { "Set-Cookie": ["b=2", "c=3"] }),
        ),
      );
    });
    for (const path of ["/code", "/error"])
      expect((await call(path)).headers).toMatchObject({
        "set-cookie": ["a=1; Path=/", "b=2"],
        vary: "Origin, Cookie",
        link: "</a>, </b>",
        "cache-control": "b",
      });
    expect((await call("/declared")).headers["set-cookie"]).toEqual(["a=1; Path=/", "b=2", "c=3"]);
  });
});
