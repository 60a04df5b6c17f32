import { appFetch, checkApi } from "@prepkit/prep";
import jwt from "jsonwebtoken";
import { start } from "../../test-support/processes";

// A variable of the machine must not point this test at a real database.
delete process.env.DATABASE_URL;
process.env.CHECKOUTS_PER_MINUTE = "200";
const { app } = jest.requireActual("./app");
const { db } = jest.requireActual("./database");
const { settings } = jest.requireActual("./settings");

const as = (sub) => ({ authorization: `Bearer ${jwt.sign({ sub }, settings.JWT_KEY)}` });
async function call(user, path, json, headers) {
  const init = {
    method: json ? "POST" : "GET",
    body: JSON.stringify(json),
    headers: { ...as(user), "content-type": "application/json", ...headers },
  };
  const response = await appFetch(app)(`http://localhost/orgs${path}`, init);
  return [response.status, await response.json()];
}

beforeAll(() => jest.requireActual("./tables").createTables());
afterAll(() => db.destroy());

test("an order is for its buyer and the owner, and an organisation for its members", async () => {
  const [, own] = await call("bob", "/1/orders", { productId: 1, quantity: 2 });
  const [, other] = await call("ada", "/1/orders", { productId: 1, quantity: 1 });
  expect(own).toEqual({ id: 1, userId: "bob", productId: 1, quantity: 2, cents: 9800 });
  const statuses = [];
  for (const [user, path] of [
    ["bob", `/1/orders/${own.id}`],
    ["ada", `/1/orders/${own.id}`],
    ["bob", `/1/orders/${other.id}`],
    ["bob", "/1/feed"],
    ["eve", `/1/orders/${own.id}`],
    ["eve", `/2/orders/${own.id}`],
    ["eve", "/1/products"],
  ])
    statuses.push((await call(user, path))[0]);
  expect(statuses).toEqual([200, 200, 403, 403, 404, 404, 404]);
  expect((await call("eve", "/2/orders", { productId: 1, quantity: 1 }))[0]).toBe(404);
});

test("an order over the stock changes nothing, and only the owner sees the stock", async () => {
  expect(await call("bob", "/1/orders", { productId: 2, quantity: 4 })).toEqual([
    409,
    { error: "Out of stock", data: { left: 3 } },
  ]);
  const stockFor = async (user) => (await call(user, "/1/products"))[1][1].stock;
  expect([await stockFor("ada"), await stockFor("bob")]).toEqual([3, undefined]);
});

test("a cursor that is older than the log is a 410", async () => {
  await db.deleteFrom("event").where("position", "=", 1).execute();
  for (const id of ["0", "99", "x"])
    expect((await call("ada", "/1/feed", undefined, { "last-event-id": id }))[0]).toBe(410);
});

test("checkApi finds no fault, and no order is seen outside its organisation", async () => {
  const { neverSucceeded } = await checkApi(app, {
    as: { ada: as("ada"), eve: as("eve") },
    values: { orgId: [1, 2] },
    stateful: true,
    isolation: true,
    runs: 10,
  });
  expect(neverSucceeded).toEqual([]);
});

test("it starts on PGlite, and a printed token works", async () => {
  const shop = start(process.execPath, ["--import", "tsx", "main.ts"], {
    cwd: __dirname,
    env: { PORT: "0" },
  });
  const [, url, token] = await shop.printed(/Serving (\S+),[^]*BOB=(\S+)/);
  expect(
    (await fetch(`${url}/orgs/1/products`, { headers: { authorization: `Bearer ${token}` } }))
      .status,
  ).toBe(200);
  expect((await shop.stop("SIGTERM")).code).toBe(0);
});
