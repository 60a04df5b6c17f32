// The names that @apparts/prep has for two of prepkit's exports.
import { accessFn, anybody } from "../../serve/access/basic-rules";

/**
 * Lets everybody in.
 * @deprecated Use `anybody`.
 */
export const freeAccess: typeof anybody = anybody;

/**
 * Gives a rule its words and errors for the docs.
 * @deprecated Use `accessFn`.
 */
export const returningAccessFn: typeof accessFn = accessFn;
