import { toWire, toWireText } from "../definition/plain-values";
import { isDate } from "../definition/records";
import { addHints } from "../json-schema/hints";
import type { JsonSchema } from "../json-schema/json-schema";

/** Puts a default into a schema. A function's result is not shown: the description must be the same on every run. */
export function setDefault(schema: JsonSchema, value: unknown): JsonSchema {
  if (typeof value !== "function") return Object.assign(schema, { default: toWire(value) });
  delete schema.default;
  return addHints(schema, { computedDefault: true });
}

/**
 * zod keeps a default behind a function, whether the user gave a value or a function. It counts as
 * computed if two readings differ, or if reading it uses the clock or a random number.
 */
export function setHiddenDefault(schema: JsonSchema, read: () => unknown): JsonSchema {
  const [RealDate, random] = [Date, Reflect.get(Math, "random")];
  const uses: unknown[] = [];
  const spy = new Proxy({}, { get: (_handler, trap) => void uses.push(trap) });
  let readings: unknown[];
  try {
    // A proxy asks its handler for a trap at each use. The spy has none, so each use goes on.
    Reflect.set(globalThis, "Date", new Proxy(RealDate, spy));
    Reflect.set(Math, "random", new Proxy(random, spy));
    readings = [read(), read()];
  } finally {
    Reflect.set(globalThis, "Date", RealDate);
    Reflect.set(Math, "random", random);
  }
  const [first, second] = readings;
  // `Date.now` itself may be the function.
  const isNow = typeof first === "number" && Math.abs(first - Date.now()) < 1000;
  const isConstant =
    uses.length === 0 &&
    !isNow &&
    (isDate(first) ? first === second : toWireText([first]) === toWireText([second]));
  return setDefault(schema, isConstant ? first : read);
}
