// Awaits the schemas of other libraries that may be asynchronous, and puts their values on `req`.
import type { Stage } from "../stage";

const awaiting = (timing: "early" | "late"): Stage => ({
  name: `${timing} input`,
  isNeeded: ({ inputs }) => inputs.some(({ awaited }) => awaited === timing),
  async run({ input, req, plan }) {
    const refusal = await input.finish(({ awaited }) => awaited === timing);
    if (!refusal) input.assignTo(req, plan.body !== undefined);
    return refusal;
  },
});

export const earlyInput: Stage = awaiting("early");
/** Like `checkAsync`, it does not run for a caller who is refused. */
export const lateInput: Stage = awaiting("late");
