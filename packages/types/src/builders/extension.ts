import type { Node, NodeOf } from "../definition/node";
import { assertApplies, refine, withFields } from "./refinements";

/** The items of both lists, each once. Undefined where there are none. */
export function unionOf<Item>(
  first: readonly Item[] = [],
  second: readonly Item[] = [],
): Item[] | undefined {
  const all = [...first, ...second.filter((item) => !first.includes(item))];
  return all.length > 0 ? all : undefined;
}

/**
 * Names a rule on `added` as a whole that would change its meaning on the extended object. Undefined if there
 * is none.
 */
function unportableIn(added: NodeOf<"object">, base: NodeOf<"object">): string | undefined {
  const { foreign, steps, makeFallback } = added.behaviour ?? {};
  if (foreign) return "another library's rules";
  if (steps?.some(({ kind }) => kind === "transform")) return "transform()";
  if (makeFallback) return "catch()";
  if (added.permission) return "permission()";
  if (added.semantic === "password") return 'semantic("password")';
  if ((added.min ?? added.max) !== undefined) return "min() or max()";
  if (added.values && added.values !== base.values) return "catchall()";
  // Inheriting strict() is safe. Inheriting loose() could put private keys into a response.
  const policy = base.unknownKeys ?? "strict";
  return added.unknownKeys && added.unknownKeys !== policy ? `${added.unknownKeys}()` : undefined;
}

/** An object with the fields, checks and cleaning of both. It throws rather than lose a rule of `added`. */
export function withExtension(base: NodeOf<"object">, added: NodeOf<"object">): Node {
  assertApplies(base, "extend", true);
  const unportable = unportableIn(added, base);
  if (unportable)
    throw new TypeError(
      `extend() cannot take over ${unportable}. Pass the object's getKeys(), and declare that on the result.`,
    );
  const [own, other] = [base.behaviour, added.behaviour];
  return refine(
    withFields(base, "extend", { ...base.keys, ...added.keys }),
    {
      unknownKeys: base.unknownKeys ?? added.unknownKeys,
      checks: unionOf(base.checks, added.checks),
      cleaning: unionOf(base.cleaning, added.cleaning),
    },
    { steps: unionOf(own?.steps, other?.steps), cleaners: unionOf(own?.cleaners, other?.cleaners) },
  );
}
