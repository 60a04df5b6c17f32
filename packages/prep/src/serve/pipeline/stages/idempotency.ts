import { idempotencyErrors, idempotencyOf, readIdempotencyKey } from "../../limits/idempotency";
import type { Stage } from "../stage";

/** Answers a repeated request with the first one's answer. The access rules have run, and the late checks do not. */
export const idempotency: Stage = {
  name: "idempotency",
  isNeeded: ({ options }) => Boolean(options.idempotency),
  declares: idempotencyErrors,
  run({ plan, req }) {
    const own = idempotencyOf(plan.options.idempotency);
    const key = own && readIdempotencyKey(req, own.isRequired);
    return key === undefined ? undefined : own?.begin(req, key);
  },
};
