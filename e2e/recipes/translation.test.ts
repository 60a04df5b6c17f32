import { join } from "node:path";
import express from "express";
import { anybody, prepare } from "@prepkit/prep";
import { int, obj } from "@prepkit/types";
import { codeOf } from "../../test-support/recipes";
import { listen, serve } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";

test("the recipe gives its answer in German, and in English to others", async () => {
  const { app } = jest.requireActual(
    join(scratch({ "recipe.ts": codeOf("docs/recipes/translation.md", "ts") }), "recipe.ts"),
  );
  const call = await listen(app);
  const bodyFor = async (language) =>
    (
      await call("/sign-up", {
        json: { name: "A", email: "a@example.com" },
        headers: { "accept-language": language },
      })
    ).body;
  expect(await bodyFor("de-CH")).toEqual(JSON.parse(codeOf("docs/recipes/translation.md", "json")));
  expect((await bodyFor("fr")).description).toBe("body.name: Expected at least 2 characters");
});

test("it words every part, late checks and unreadable bodies, in any error format", async () => {
  const receives = {
    query: obj({
      n: int()
        .max(3)
        .checkAsync(async (n) => n !== 2),
    }),
    body: obj({}),
  };
  const messages = (issue, req) => `${req.method} ${issue.in} ${issue.code} ${issue.limit}`;
  const call = await serve((app) =>
    app.post(
      "/",
      prepare({ hasAccess: anybody, receives, messages, errorFormat: "problem" }, () => 1),
    ),
  );
  const messageOf = async (path, body) => (await call(path, { body })).body.issues[0].message;
  expect([
    await messageOf("/?n=4", "{}"),
    await messageOf("/?n=2", "{}"),
    await messageOf("/?n=1", "{"),
  ]).toEqual(["POST query max 3", "POST query custom undefined", "POST body format undefined"]);
});

test.each([[() => JSON.parse("{")], [() => 1]])(
  "a function that fails is logged, and the 400 stays",
  async (messages) => {
    const logError = jest.fn();
    const call = await listen(
      express().get(
        "/",
        prepare(
          { hasAccess: anybody, receives: { query: obj({ n: int() }) }, messages, logError },
          () => 1,
        ),
      ),
    );
    expect([(await call("/?n=x")).body.description, logError.mock.calls.length]).toEqual([
      "query.n: Expected an integer",
      1,
    ]);
  },
);
