export type { Idempotency } from "../serve/limits/idempotency";
export { createIdempotencyTable } from "./idempotency-table";
export { idempotent, type IdempotentOptions } from "./idempotent";
export { transaction, type TransactionOptions } from "./transaction";
