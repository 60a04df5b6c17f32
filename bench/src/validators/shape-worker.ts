// One library and one shape per process, so that nothing shares the optimiser's feedback.
import assert from "node:assert/strict";
import * as t from "@prepkit/types";
import { z } from "zod";
import { shapes } from "./shapes.js";
import { rateOf, valuesOf } from "./timing.js";

const [name = "", library] = process.argv.slice(2);
const shape = shapes[name];
assert(shape);
const values = valuesOf(shape.value);
const schema = library === "zod" ? z.compile(shape.zod(z), { strict: true }) : shape.prepkit(t);
console.log(rateOf((value) => schema.parse(value), values));

const reference = shape.zod(z);
for (const value of values) assert.deepEqual(schema.parse(value), reference.parse(value));
assert.throws(() => schema.parse(shape.bad));
