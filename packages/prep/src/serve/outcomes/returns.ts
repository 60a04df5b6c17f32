import { fromAppartsEntry } from "../../compat/apparts/returns";
import { declarationOf, outputNodeOf, type Declared } from "./declarations";

/** Reads a list of `returns`. An inner list is spread, so that `[rejectAccess.returns]` works. */
export function readReturns(returns: unknown, source: Declared["source"]): Declared[] {
  if (!Array.isArray(returns))
    throw new TypeError("returns must be a list, as in returns: [user].");
  return returns.flat().map((entry: unknown, index) => ({
    source,
    ...(declarationOf(fromAppartsEntry(entry)) ?? {
      kind: "json",
      status: 200,
      body: outputNodeOf(entry, `Entry ${String(index + 1)} of returns`),
    }),
  }));
}
