import { join } from "node:path";
import { start, succeed } from "../../test-support/processes";
import { root } from "../../test-support/typescript";
import { connect, REVISIONS } from "./clients";

const cwd = join(root, "examples/shop");

let url, bob, eve;
beforeAll(async () => {
  const shop = start(process.execPath, ["--import", "tsx", "main.ts"], {
    cwd,
    env: { PORT: "0", DATABASE_URL: "" },
  });
  [, url, bob, eve] = await shop.printed(/tools at (\S+)[^]*BOB=(\S+)\sEVE=(\S+)\s/);
});

test.each(REVISIONS)(
  "under %s, a buyer places an order, which another organisation cannot read",
  async (revision) => {
    const [buyer, outsider] = await Promise.all(
      [bob, eve].map((token) => connect(url, revision, { authorization: `Bearer ${token}` })),
    );
    expect((await buyer.client.listTools()).tools.map(({ name }) => name)).toEqual([
      "products_list",
      "orders_create",
      "orders_get",
    ]);
    const [, [product]] = await buyer.call("products_list", { params: { orgId: 1 } });
    const [isError, order] = await buyer.call("orders_create", {
      params: { orgId: 1 },
      data: { productId: product.id, quantity: 1 },
    });
    expect([isError, product.stock]).toEqual([false, undefined]);
    const read = ({ call }, orgId) => call("orders_get", { params: { orgId, orderId: order.id } });
    expect([await read(buyer, 1), await read(outsider, 1), await read(outsider, 2)]).toEqual([
      [false, order],
      [true, { error: "No such organisation" }],
      [true, { error: "No such order" }],
    ]);
  },
);

test("prepkit routes marks the tools", async () => {
  const printed = await succeed(
    process.execPath,
    [join(root, "packages/prep/bin/prepkit.mjs"), "routes", "app.ts"],
    { cwd },
  );
  expect(printed.match(/\(tool \w+\)/g)).toEqual([
    "(tool products_list)",
    "(tool orders_create)",
    "(tool orders_get)",
  ]);
});
