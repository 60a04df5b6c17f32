import { branchesOf } from "../../definition/children";
import { type Node } from "../../definition/node";
import { mayBeAbsent } from "../../definition/presence";
import { memoizeByNode } from "../../definition/walk";
import { atoms } from "./atoms";
import { constraintsOf, holdsText } from "./constraints";

/** Formats that no empty text has. A node that was read from JSON Schema knows only their names. */
const NEVER_EMPTY = /^(?:ur[il]|iri|(?:idn-)?(?:hostname|email)|ipv[46]|duration|jwt)$/;

/** Whether the node's own functions make a value of empty text. They are asked once, since a user's function may count its calls. */
const mendsEmpty = memoizeByNode((node): boolean => {
  const { cleaners = [], foreign } = node.behaviour ?? {};
  if (!foreign && cleaners.every(({ pure }) => pure)) return false;
  try {
    const text = cleaners.reduce<unknown>(
      (value, { run }) => (value === undefined || value === null ? value : run(value)),
      "",
    );
    foreign?.validate(text);
    return foreign !== undefined || typeof text !== "string" || fits(node, text);
  } catch {
    return false;
  }
});

const fits = (node: Node, text: unknown): boolean =>
  atoms[node.type as keyof typeof atoms].test(text) &&
  constraintsOf(node).every(({ test }) => test(text as never)) &&
  !(NEVER_EMPTY.test(node.format ?? "") && String(text).trim() === "");

function holds(node: Node, blank: string): boolean {
  if (node.type === "enum") return node.options.includes(blank);
  if (node.type === "value") return node.value === blank;
  if (!holdsText(node))
    return node.type === "/" || branchesOf(node).some((one) => holds(one, blank));
  if (node.behaviour?.foreign) return mendsEmpty(node);
  const cleaners = (node.behaviour?.cleaners ?? []).filter(({ pure }) => pure);
  return (
    mendsEmpty(node) ||
    fits(
      node,
      cleaners.reduce<unknown>((value, { run }) => run(value), blank),
    )
  );
}

/**
 * Whether text that is empty or only white space means "no value", as it does from an empty form field. That is so
 * wherever the node cannot hold it. `canBeLeftOut` is true of a list's item.
 */
export function meansAbsent(
  node: Node,
  blank: string,
  canBeLeftOut: boolean = mayBeAbsent(node, "input"),
): boolean {
  // Required text is refused either way, and its own message says more: string().min(1, "Enter a name").
  if (holdsText(node) && !canBeLeftOut) return false;
  return !holds(node, blank) && (!holdsText(node) || !holds(node, ""));
}
