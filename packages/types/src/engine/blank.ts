import { mayBeAbsent, type Node } from "../definition/node";
import { atoms } from "./atoms";
import { constraintsOf, holdsText } from "./constraints";

function holds(node: Node, blank: string): boolean {
  switch (node.type) {
    case "ref":
      return holds(node.resolve(), blank);
    case "oneOf":
      return node.alternatives.some((one) => holds(one, blank));
    case "enum":
      return node.options.includes(blank);
    case "value":
      return node.value === blank;
    default: {
      if (!holdsText(node)) return node.type === "/";
      // Users' cleaning steps are left out, since they must run only once.
      const text = (node.behaviour?.cleaners ?? []).reduce<unknown>(
        (value, { run, pure }) => (pure ? run(value) : value),
        blank,
      );
      return (
        atoms[node.type as keyof typeof atoms].test(text) &&
        constraintsOf(node).every(({ test }) => test(text as never))
      );
    }
  }
}

/**
 * Whether text that is empty or only white space means "no value", as it does from an empty form field. That is so
 * wherever the node cannot hold it.
 */
export function meansAbsent(node: Node, blank: string): boolean {
  // In string().min(1, "Enter a name"), the message is meant for this very case.
  const hasOwnMessage = node.messages && !node.messages.required && holdsText(node);
  if (hasOwnMessage && !mayBeAbsent(node, "input")) return false;
  return !holds(node, blank) && (!holdsText(node) || !holds(node, ""));
}
