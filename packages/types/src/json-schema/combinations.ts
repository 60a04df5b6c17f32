import { ANY, resolved, type Node } from "../definition/node";
import { withoutUndefined } from "../definition/records";
import { hasChildren } from "../definition/children";

/** The node for `anyOf`. Undefined where there is no alternative. */
export function union(all: readonly Node[]): Node | undefined {
  const [only, ...others] = all.filter(({ type }) => type !== "null");
  if (!only || others.length > 0)
    return all.length > 1 ? { type: "oneOf", alternatives: all } : all[0];
  return all.length > 1 ? { ...only, nullable: true } : only;
}

/** The node for `allOf`. */
export function intersection(given: readonly Node[]): Node {
  const stated = given.filter(({ type }) => type !== "/");
  // A lone reference is not resolved: its target may be the schema that is still being converted.
  const parts = stated.length > 1 ? stated.filter((part) => resolved(part).type !== "/") : stated;
  const [first = ANY] = parts;
  if (parts.length <= 1) return first;
  const nullable = parts.every((part) => part.nullable ?? resolved(part).nullable) || undefined;
  const all = parts.map(resolved);
  if (all.every(({ type }) => type === "string" || type === "int" || type === "float"))
    return { ...first, nullable };
  // An alternative narrows a shared key to its own literal.
  const literal =
    all.find(({ type }) => type === "value") ?? all.find(({ type }) => type === "enum");
  if (literal && !all.some(hasChildren)) return { ...literal, nullable };
  const choice = all.find((part) => part.type === "oneOf");
  if (choice) {
    const alternatives = choice.alternatives.map((one) =>
      withoutUndefined(intersection(all.map((part) => (part === choice ? one : part)))),
    );
    return { type: "oneOf", alternatives, nullable };
  }
  if (!all.every((part) => part.type === "object"))
    throw new TypeError("it intersects schemas that are not all plain objects");
  const keys = new Map<string, Node>();
  for (const [key, own] of all.flatMap((part) => Object.entries(part.keys))) {
    const other = keys.get(key);
    keys.set(
      key,
      other ? { ...intersection([other, own]), optional: other.optional && own.optional } : own,
    );
  }
  return { type: "object", keys: Object.fromEntries(keys), nullable };
}
