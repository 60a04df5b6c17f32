import * as p from "@prepkit/prep";
import { any, obj, string } from "@prepkit/types";
import { expresses, serve } from "../../test-support/servers";

const { anybody, HttpError } = p;
const prepare = p.createPrepare({ hasAccess: anybody, logError() {} });

describe.each(expresses)("$name", ({ express }) => {
  const start = (addRoutes) => serve(addRoutes, { express });

  test("the app's json settings apply as they do to res.json()", async () => {
    const value = { name: "<b>&", password: "secret", list: [{ password: "too" }] };
    const schema = obj({ name: string(), password: string(), list: any() });
    const call = await start((outer) => {
      outer.set("json spaces", 2).enable("json escape");
      outer.set("json replacer", (key, member) =>
        key === "password" ? undefined : typeof member === "bigint" ? String(member) : member,
      );
      const app = express();
      outer.use(app);
      app.get("/plain", (_req, res) => res.json(value));
      for (const responses of ["enforce", "warn", "off"])
        app.get(
          `/${responses}`,
          prepare({ responses, returns: [schema] }, () => value),
        );
      app.get(
        "/bigint",
        prepare({}, () => 5n),
      );
      const returns = [schema.partial()];
      app.get(
        "/any",
        prepare({ returns }, () => ({ list: [5n], hash: "secret" })),
      );
      app.get(
        "/mismatch",
        prepare({ returns }, () => ({ name: 5 })),
      );
      app.get(
        "/error",
        prepare({}, () => new HttpError(404, "<")),
      );
      app.get(
        "/events",
        prepare({ returns: [p.httpEventsSchema(schema)] }, async function* () {
          yield value;
        }),
      );
    });
    const { text } = await call("/plain");
    expect(text).not.toMatch(/password|</);
    for (const path of ["/enforce", "/warn", "/off"]) expect((await call(path)).text).toBe(text);
    expect((await call("/bigint")).text).toBe('"5"');
    expect((await call("/any")).body).toEqual({ list: ["5"] });
    expect((await call("/mismatch")).status).toBe(500);
    expect((await call("/error")).text).toBe('{\n  "error": "\\u003c"\n}');
    expect((await call("/events")).text).toContain(
      'data: {"name":"\\u003cb\\u003e\\u0026","list":[{}]}\n\n',
    );
  });
});
