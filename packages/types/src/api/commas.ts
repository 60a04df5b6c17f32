import { resolved, type Node } from "../definition/node";
import * as wire from "./wire";

const ALSO_FREE = new Set(["null", "date", "isoDateTime", "isoTime", "base64", "phoneISD"]);

function isCommaFree(given: Node, depth = 0): boolean {
  const node = resolved(given);
  // A `clean()` step may be meant to read "1,5" as one number.
  if (given.cleaning ?? node.cleaning) return false;
  const isFree = (option: unknown): boolean =>
    (option === null || typeof option !== "object") && !String(option).includes(",");
  if (node.type === "enum") return node.options.every(isFree);
  if (node.type === "value") return isFree(node.value);
  if (node.type === "oneOf")
    return depth < 8 && node.alternatives.every((one) => isCommaFree(one, depth + 1));
  return wire.isCommaSafe(node) || ALSO_FREE.has(node.type);
}

/**
 * Whether this is a list whose items cannot contain a comma. False for a list with its own
 * `clean()` step, which must get the text unsplit.
 */
export function hasCommaFreeItems(list: Node): boolean {
  if (list.cleaning) return false;
  if (list.type === "tuple") return list.elements.every((one) => isCommaFree(one));
  return list.type === "array" && isCommaFree(list.items);
}
