import * as p from "@prepkit/prep";
import { int, obj } from "@prepkit/types";
import { giving, shop, stock, summary } from "../../test-support/error-app";
import { sdkFor } from "../../test-support/sdk";

const { httpErrorSchema } = p;

describe("an error with data", () => {
  test.each(["default", "problem"])("is stripped, in the %s format", async (format) => {
    const { ask, order } = await shop(format);
    const answer = await ask(1);
    expect([answer.status, answer.body.error]).toEqual([409, "Out of stock"]);
    expect(answer.body.data).toEqual({ left: 2, next: "1970-01-01T00:00:00.000Z" });
    expect(p.useChecks({ order }).checkType(answer)).toBe(true);
  });

  test("is a fault without it, though the same constant had data before", async () => {
    const { ask, logs } = await shop();
    await ask(1);
    expect((await ask(4)).status).toBe(500);
    expect(logs).toEqual([expect.stringContaining("does not fit")]);
  });

  test("that is not declared loses it, with a log record", async () => {
    const { ask, logs } = await shop();
    expect(summary(await ask(5))).toEqual([409, { error: "Closed" }]);
    expect(logs).toEqual([expect.stringContaining("third argument")]);
  });

  test("is typed in its catcher, and shown in the docs", async () => {
    const { call, client } = await shop();
    const usage = `import type { Api } from "./sdk"; declare const api: Api;
      api.order.post({ data: { n: 1 } }).on409OutOfStock(({ data }) => data.left satisfies number);`;
    const caught = jest.fn();
    const request = sdkFor(call, { usage, client }).api.order.post({ data: { n: 1 } });
    await expect(request.on409OutOfStock(caught)).rejects.toBe(false);
    expect(caught.mock.calls[0][0].data.left).toBe(2);
    expect(p.apiToMd(p.getApi(call.app))).toMatch(/Out of stock[^]*`left`[^]*"data": {/);
  });
});

test("an error may be declared twice only with the same data", () => {
  const out = (data) => httpErrorSchema(409, "Out", data);
  expect(() => giving(undefined, out(stock), out(stock))).not.toThrow();
  for (const other of [obj({ a: int() }), undefined])
    expect(() => giving(undefined, out(stock), out(other))).toThrow(/declared twice/);
});
