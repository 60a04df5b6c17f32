import * as p from "@prepkit/prep";
import { any, array, date, int, obj, string } from "@prepkit/types";
import cookieParser from "cookie-parser";
import { expresses, serve } from "../../test-support/servers";

const { anybody } = p;
const prepare = p.createPrepare({ hasAccess: anybody, logError() {} });

describe.each(expresses)("$name", ({ express }) => {
  const start = (addRoutes) => serve(addRoutes, { express });

  test.each([false, true])("what res.cookie() sets is read back (signed: %p)", async (signed) => {
    const values = { prefs: { a: 1 }, ids: [1, 2], at: new Date(0), n: 5, free: { b: [2] } };
    const cookies = obj({
      prefs: obj({ a: int() }),
      ids: array(int()),
      at: date(),
      n: int(),
      free: any(),
      text: string(),
    });
    const call = await start((app) => {
      if (signed) app.use(cookieParser("key"));
      app.get("/set", (_req, res) => {
        for (const [name, value] of Object.entries(values)) res.cookie(name, value, { signed });
        res.cookie("text", "j:{}").end();
      });
      app.get(
        "/get",
        prepare({ receives: { cookies } }, (req) => req.valid.cookies),
      );
    });
    const cookie = (await call("/set")).headers["set-cookie"].join("; ");
    expect((await call("/get", { headers: { cookie } })).text).toBe(
      JSON.stringify({ ...values, text: "j:{}" }),
    );
    const changed = await call("/get", { headers: { cookie: cookie.replace("%3A1", "%3A2") } });
    expect(changed.status).toBe(signed ? 400 : 200);
  });
});
