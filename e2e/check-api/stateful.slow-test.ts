import { rmSync } from "node:fs";
import { checkApi } from "@prepkit/prep";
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
