// One library and one operation per process, so that nothing shares the optimiser's feedback.
import assert from "node:assert/strict";
import { makeBadOrder, makeOrder } from "../workloads.js";
import { validators, type Validator } from "./contestants.js";

const COUNT = 1024;
const [name = "", operation] = process.argv.slice(2) as [string, keyof Validator | "verify"];
const values = Array.from({ length: COUNT }, (_, index): unknown =>
  JSON.parse(JSON.stringify((operation === "issues" ? makeBadOrder : makeOrder)(index))),
);
const kept: unknown[] = Array.from({ length: COUNT });

const declare = await validators[name]?.();
assert(declare);
const declaredAt = performance.now();
const validator = declare();

function pass(run: (value: unknown) => unknown): void {
  for (let index = 0; index < COUNT; index++) kept[index] = run(values[index]);
}

/** Millions per second. */
function rate(run: (value: unknown) => unknown, ms: number): number {
  const start = performance.now();
  let passes = 0;
  for (; performance.now() - start < ms; passes++) pass(run);
  return (passes * COUNT) / (performance.now() - start) / 1000;
}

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
  rate(validator[operation], 200);
  console.log(rate(validator[operation], 300));
}
