// One library and one operation per process, so that nothing shares the optimiser's feedback.
import assert from "node:assert/strict";
import { makeBadOrder, makeOrder } from "../workloads.js";
import { validators, type Validator } from "./contestants.js";
import { rateOf, valuesOf } from "./timing.js";

const [name = "", operation] = process.argv.slice(2) as [string, keyof Validator | "verify"];
const values = valuesOf(operation === "issues" ? makeBadOrder : makeOrder);

const declare = await validators[name]?.();
assert(declare);
const declaredAt = performance.now();
const validator = declare();

if (operation === "verify") {
  const first = validator.parse(values[0]);
  console.log(performance.now() - declaredAt);
  const order = makeOrder(0);
  assert.deepEqual(first, order);
  assert.deepEqual(
    validator.parse({ ...order, extra: 1, address: { ...order.address, extra: 1 } }),
    order,
  );
  assert.deepEqual([validator.is(order), validator.is(makeBadOrder(0))], [true, false]);
  assert.equal((validator.issues(makeBadOrder(0)) as unknown[]).length, 1);
} else {
  console.log(rateOf(validator[operation], values));
}
