// Changes after which an input is still accepted, and is read differently or by other code.
import { equalsJson, hasDefault, mayBeAbsent, resolved, type Node } from "@prepkit/types/internal";
import { hasCommaFreeItems } from "@prepkit/types/internal/api";
import { fieldsOf } from "../fields";
import { breaking, warning, type Finding } from "./change";
import { lacks } from "./rules";

const defaultText = ({ default: value }: Node): string =>
  value === undefined ? "a computed one" : JSON.stringify(value);

/** A caller who leaves the field out now gets another result. One who had to send it is not affected. */
export function defaultChanges(before: Node, after: Node): Finding[] {
  if (!mayBeAbsent(before, "input") || !mayBeAbsent(after, "input")) return [];
  if (!hasDefault(before))
    return hasDefault(after) ? [breaking(`has a new default, ${defaultText(after)}`)] : [];
  if (!hasDefault(after)) return [breaking(`has lost its default, ${defaultText(before)}`)];
  const [old, now] = [before.default, after.default];
  if (old === undefined ? now === undefined : now !== undefined && equalsJson(old, now)) return [];
  const text = `has the default ${defaultText(after)} in place of ${defaultText(before)}`;
  return [old === undefined || now === undefined ? warning(text) : breaking(text)];
}

/** `coerce` only takes more. What another step does to a value is code. */
export const addedCleaning = (before: Node, { cleaning = [] }: Node): Finding[] =>
  cleaning
    .filter((label) => label !== "coerce" && lacks(before.cleaning, label))
    .map((label) => warning(`is now changed by "${label}"`));

/** The lists of a URL or a header in which `a,b` was two items, and is now one. */
export function splittingChanges(
  label: string,
  before: Node | undefined,
  after: Node | undefined,
  depth = 0,
): Finding[] {
  if (!before || !after || depth > 4) return [];
  const listsIn = (given: Node): Node[] => {
    const node = resolved(given);
    return node.type === "oneOf" ? node.alternatives.map(resolved) : [node];
  };
  const isList = ({ type }: Node): boolean => type === "array" || type === "tuple";
  const now = listsIn(after).filter(isList);
  if (listsIn(before).some(hasCommaFreeItems) && now.length > 0 && !now.some(hasCommaFreeItems))
    return [breaking(`${label} now reads a,b as one item`)];
  const fields = new Map(fieldsOf(after));
  return fieldsOf(before).flatMap(([key, field]) =>
    splittingChanges(`${label}.${key}`, field, fields.get(key), depth + 1),
  );
}
