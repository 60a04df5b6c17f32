// Correct apps whose habits look like bugs.
import express from "express";
import { authenticate, checkApi, createPrepare, HttpError, httpErrorSchema } from "@prepkit/prep";
import { array, boolean, enumOf, int, obj, string } from "@prepkit/types";
import { as } from "./boards";

const prepare = createPrepare({ hasAccess: authenticate((req) => req.get("x-user"))() });
const errors = [httpErrorSchema(404, "No"), httpErrorSchema(409, "No")];
const refuse = (status) => {
  throw new HttpError(status, "No");
};

/** Each handler gets its caller's own rows, which are numbered from 1, and the one in the path. */
function appOf(routes) {
  const [app, tables] = [express(), { ada: [], bob: [] }];
  for (const [label, [receives, success, handler]] of Object.entries(routes)) {
    const [method, path] = label.split(" ");
    const params = path.includes(":id") ? obj({ id: int() }) : undefined;
    const answer = (req, _res, user) => {
      const rows = tables[user];
      const add = (fields) => rows[rows.push({ ...fields, id: rows.length + 1 }) - 1];
      const row =
        params && (rows.find(({ id, isGone }) => id === req.params.id && !isGone) ?? refuse(404));
      return handler({
        ...req,
        query: req.query,
        rows: rows.filter(({ isGone }) => !isGone),
        row,
        add,
      });
    };
    app[method.toLowerCase()](
      path,
      prepare({ receives: { params, ...receives }, returns: [success, ...errors] }, answer),
    );
  }
  return app;
}

const named = obj({ name: string() });
const thing = named.extend({ id: int() });
const line = obj({ id: int(), size: enumOf(["small"]), quantity: int() });
const mail = thing.extend({ read: boolean() });
const key = thing.extend({ expiresAt: int().optional() });
const setting = obj({ topic: enumOf(["news"]), enabled: boolean() });
const create = (success, fields) => [
  { body: named },
  success,
  ({ body, add }) => add({ ...body, ...fields }),
];
const read = (success) => [{}, success, ({ row }) => row];

const HABITS = {
  "a POST that merges": {
    "POST /lines": [
      { body: line.omit(["id"]) },
      line,
      ({ body, rows, add }) => Object.assign(rows[0] ?? add(body), body),
    ],
    "GET /lines/:id": read(line),
    "PATCH /lines/:id": [
      { body: line.pick(["quantity"]) },
      line,
      ({ row, body }) => Object.assign(row, body),
    ],
    "DELETE /lines/:id": [{}, boolean(), ({ row }) => (row.isGone = true)],
  },
  "numbers for each user": {
    "POST /invoices": create(thing),
    "GET /invoices/:id": read(thing),
    "POST /invoices/:id/remind": [{}, boolean(), () => true],
  },
  "the latest rows, oldest first": {
    "POST /messages": create(thing),
    "GET /messages": [
      { query: obj({ limit: int().min(1).default(20) }) },
      array(thing),
      ({ rows, query }) => rows.slice(-query.limit),
    ],
  },
  "a deletion that lets the row expire": {
    "POST /keys": create(key),
    "GET /keys/:id": read(key),
    "DELETE /keys/:id": [{}, key, ({ row }) => Object.assign(row, { expiresAt: 1 })],
  },
  "a read that marks the row": {
    "POST /mails": create(mail, { read: false }),
    "GET /mails/:id": [{}, mail, ({ row }) => Object.assign(row, { read: true })],
    "PATCH /mails/:id": [
      { body: mail.pick(["read"]) },
      mail,
      ({ row, body }) => Object.assign(row, body),
    ],
  },
  "a counter that another read raises": {
    "POST /tracks": create(thing, { spins: 0 }),
    "GET /tracks/:id": [
      {},
      thing.extend({ spins: int() }),
      ({ rows, row }) => rows.forEach((one) => (one.spins += 2)) ?? row,
    ],
    "POST /tracks/:id/like": [
      {},
      boolean(),
      ({ row }) => (row.isLiked ? refuse(409) : (row.isLiked = true)),
    ],
  },
  "settings with defaults": {
    "PUT /settings/:topic": [
      { params: setting.pick(["topic"]), body: setting.pick(["enabled"]) },
      setting,
      ({ params, body, add }) => add({ ...params, ...body }),
    ],
    "GET /settings/:topic": [
      { params: setting.pick(["topic"]) },
      setting,
      ({ rows }) => rows.at(-1) ?? { topic: "news", enabled: true },
    ],
    "DELETE /settings/:topic": [
      { params: setting.pick(["topic"]) },
      boolean(),
      ({ rows }) => rows.every((row) => (row.isGone = true)),
    ],
  },
  "a noun that ends in a vowel and y": {
    "POST /surveys": create(thing),
    "GET /surveys/:id": read(thing),
    "POST /answers": [
      { body: obj({ surveyId: int().min(0).example(0) }) },
      boolean(),
      ({ rows, body }) => rows.some(({ id }) => id === body.surveyId) || refuse(404),
    ],
  },
};

test.each(Object.keys(HABITS))("%s is no finding", async (habit) => {
  const { neverSucceeded } = await checkApi(appOf(HABITS[habit]), {
    as,
    stateful: true,
    isolation: true,
    runs: 6,
  });
  expect(neverSucceeded).toEqual([]);
});

test.each(["projects", "rentals", "newsletters"])(
  "the benchmark's app %s has no finding until a bug is planted",
  async (name) => {
    const {
      app,
      as: callers,
      except = [],
    } = await jest.requireActual(`../../bench/planted-bugs/${name}.cjs`).makeApp();
    const { neverSucceeded } = await checkApi(app, {
      as: callers,
      stateful: true,
      isolation: { except },
      runs: 2,
    });
    expect(neverSucceeded).toEqual([]);
  },
  180_000,
);
