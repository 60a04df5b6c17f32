import { rmSync } from "node:fs";
import { anybody, checkApi, createPrepare, HttpError, httpErrorSchema } from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import express from "express";
import { succeed } from "../../test-support/processes";
import { listen } from "../../test-support/servers";
import { as, boardsApp } from "./boards";

const options = { as, stateful: true, isolation: true, runs: 8 };
const findingsOf = (bug, more) =>
  checkApi(boardsApp(bug), { ...options, ...more }).then(
    () => [],
    (error) => error.findings ?? Promise.reject(error),
  );
const [BOARD, CARDS, CARD] = [
  "/boards/:boardId",
  "/boards/:boardId/cards",
  "/boards/:boardId/cards/:cardId",
];

test("every route succeeds, and soft deletes, counters, trimmed text and capped pages are no findings", async () => {
  const app = boardsApp();
  expect((await checkApi(app, { as, runs: 8 })).neverSucceeded).toHaveLength(8);
  for (const seed of [1, 1, 2])
    expect((await checkApi(app, { ...options, seed })).neverSucceeded).toEqual([]);
});

test.each([
  ["lost", "missing", `POST ${CARDS}`],
  ["deletes nothing", "undeleted", `DELETE ${BOARD}`],
  ["wipes", "overwritten", `PATCH ${BOARD}`],
  ["not saved", "contradicted", `PATCH ${BOARD}`],
  ["skips false", "ignored", `PATCH ${CARD}`],
  ["half refused", "refused", `PATCH ${BOARD}`],
  ["skips a row", "paging", `GET ${CARDS}`],
  ["over the limit", "paging", `GET ${CARDS}`],
  ["race", "duplicate", "POST /boards"],
  ["no unique patch", "duplicate", `PATCH ${BOARD}`],
  ["clashes with itself", "duplicate", `PATCH ${BOARD}`],
  ["crashes on stored text", "crash", `GET ${CARD}`],
])("stateful finds the bug %j", async (bug, kind, route) => {
  expect(await findingsOf(bug, { isolation: false })).toContainEqual(
    expect.objectContaining({ kind, route }),
  );
});

test.each([
  ["reads any", [`GET ${BOARD}`]],
  ["lists all", ["GET /boards"]],
  ["changes any", [`PATCH ${BOARD}`]],
  ["deletes any", [`DELETE ${BOARD}`]],
  ["wrong parent", ["GET", "PATCH", "DELETE"].map((method) => `${method} ${CARD}`)],
])("isolation finds the bug %j, unless its routes are excepted", async (bug, routes) => {
  const found = await findingsOf(bug, { stateful: false });
  expect(found.map(({ kind, route }) => `${kind} ${route}`)).toEqual(
    routes.map((route) => `isolation ${route}`),
  );
  expect(await findingsOf(bug, { stateful: false, isolation: { except: routes } })).toEqual([]);
});

test.each([
  ["the count plus one", (tags) => tags.size + 1, ["missing POST /posts/:postId/tags"]],
  ["the highest plus one", (tags) => Math.max(0, ...tags.keys()) + 1, []],
])("ids that are %s", async (_name, nextId, wanted) => {
  const tags = new Map();
  let posts = 0;
  const params = obj({ postId: int() });
  const prepare = createPrepare({ hasAccess: anybody, returns: [httpErrorSchema(404, "Gone")] });
  const returns = [obj({ id: int(), name: string() })];
  const byId = { receives: { params: obj({ postId: int(), id: int() }) }, returns };
  const find = ({ params }) => tags.get(params.id) ?? new HttpError(404, "Gone");
  const add = ({ body }, id = nextId(tags)) => tags.set(id, { ...body, id }).get(id);
  const remove = (req, found = find(req)) => (tags.delete(req.params.id), found);
  // A post's tags outlive it, so after one collision, every new tag gets the same id.
  const app = express()
    .post(
      "/posts",
      prepare(
        { returns: [obj({ id: int() })], receives: { body: obj({ title: string() }) } },
        () => ({ id: ++posts }),
      ),
    )
    .delete(
      "/posts/:postId",
      prepare({ receives: { params }, returns: [int()] }, () => 1),
    )
    .post(
      "/posts/:postId/tags",
      prepare({ receives: { params, body: obj({ name: string() }) }, returns }, (req) => add(req)),
    )
    .get("/posts/:postId/tags/:id", prepare(byId, find))
    .delete(
      "/posts/:postId/tags/:id",
      prepare(byId, (req) => remove(req)),
    );
  const { findings = [] } = await checkApi(app, { stateful: true, runs: 8 }).catch(
    (error) => error,
  );
  expect(findings.map(({ kind, route }) => `${kind} ${route}`)).toEqual(wanted);
});

test("a finding's lines are few, have no credential, and show the fault on an empty server", async () => {
  const [{ curl }] = await findingsOf("crashes on stored text", { isolation: false });
  expect(curl.split("\n").map((line) => line.split(" ")[2])).toEqual(["POST", "POST", "GET"]);
  expect(curl).toMatch(/"text":"[()[]"/);
  const { url } = await listen(boardsApp("crashes on stored text"));
  const script = `${curl.replaceAll("http://localhost:3000", url)} -o /dev/null -w '%{http_code}'`;
  expect([
    curl.includes("ada"),
    await succeed("bash", ["-c", script], { env: { ADA_X_USER: "ada" } }),
  ]).toEqual([false, "500"]);
  for (const file of new Set(curl.match(/\/tmp\/step\d+\.json/g))) rmSync(file);
});

test.each([
  [{ as: { ada: as.ada } }, "needs two callers"],
  [{ isolation: { except: ["GET /bords"] } }, 'no route "GET /bords"'],
  [{ isolation: { exept: [] } }, "isolation"],
])("a wrong option is named: %j", async (wrong, message) => {
  await expect(findingsOf(undefined, wrong)).rejects.toThrow(message);
});
