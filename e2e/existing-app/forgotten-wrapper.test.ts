import fs from "node:fs";
import session from "express-session";
import { int, obj } from "@prepkit/types";
import { expresses, pause, until } from "../../test-support/servers";
import { existingApp } from "./harness";

const later = (task) => setTimeout(task, 2);

// Jest fails a test in which a callback throws.
const HANDLERS = {
  "res.json": (_req, res) => void later(() => res.status(201).json({ id: 1 })),
  "a returned timer": (_req, res) => later(() => res.send("late")),
  "a redirect": ({ url }, res) => void later(() => res.redirect(url)),
  "writeHead and end": (...given) => void later(() => given[1].writeHead(200).end("late")),
  "end in the next tick": (_req, res) => process.nextTick(() => res.end("late")),
  "req.res": (req) => void later(() => req.res.json({})),
  "a download": (_req, res) => void later(() => res.download(__filename)),
  "a bound method": ((_req, res) => void later(() => res.json({}))).bind({}),
  "a pipe": (_req, res) => void fs.createReadStream(__filename).pipe(res),
  "an async wrapper": (req, res, next) => {
    pause(2)
      .then(() => res.json({ id: 1 }))
      .catch(next);
  },
  "next(error) in a callback": function (req, res, next) {
    later(() => next(new Error("No database")));
  },
};

describe.each(expresses)("$name", ({ express }) => {
  test.each(Object.keys(HANDLERS))("%s after the answer is logged with the fix", async (name) => {
    const call = await existingApp(express, (app, _wrap, prepare) => {
      app.get("/any", prepare({}, HANDLERS[name]));
      app.get("/declared", prepare({ returns: [obj({ id: int() })] }, HANDLERS[name]));
    });
    const fixes = () => call.errors.filter((text) => text.includes("fromHandler(handler)"));
    await call("/any");
    expect((await call("/declared")).status).toBe(500);
    await until(() => fixes().length >= 2);
    expect(fixes()).toHaveLength(2);
  });

  test("next(error) before the answer is a 500, not an empty success", async () => {
    const call = await existingApp(express, (app, _wrap, prepare) =>
      app.get(
        "/",
        prepare({}, async (_req, _res, next) => next(await new Error("No"))),
      ),
    );
    expect((await call("/")).status).toBe(500);
    expect(call.errors).toEqual([expect.stringContaining("fromHandler(handler)")]);
  });

  test("middleware that puts off the end can still set its headers", async () => {
    const call = await existingApp(express, (app, _wrap, prepare) => {
      app.use(session({ secret: "s", resave: false, saveUninitialized: true }));
      app.get(
        "/",
        prepare({ hasAccess: () => "Ada" }, (_req, res, name) => res.set("X-A", "1") && name),
      );
    });
    const { body, headers } = await call("/");
    expect([body, headers["set-cookie"].length, call.errors]).toEqual(["Ada", 1, []]);
  });
});
