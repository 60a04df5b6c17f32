import type { Json } from "./definition";
import { memberOf, type Node } from "./node";
import { isRecord } from "./records";

function holdsPassword(node: Node | undefined, value: unknown): boolean {
  if (!node || value === undefined) return false;
  if (node.semantic === "password") return true;
  if (node.type === "ref") return holdsPassword(node.resolve(), value);
  if (node.type === "oneOf") return node.alternatives.some((one) => holdsPassword(one, value));
  if (Array.isArray(value))
    return value.some((item, index) =>
      holdsPassword(
        node.type === "array"
          ? node.items
          : node.type === "tuple"
            ? node.elements[index]
            : undefined,
        item,
      ),
    );
  return Object.entries(isRecord(value) ? value : {}).some(([key, member]) =>
    holdsPassword(memberOf(node, key), member),
  );
}

/** The default that definitions, docs and JSON Schemas may show: none that has a password in it. */
export function shownDefault(node: Node): Json | undefined {
  return holdsPassword(node, node.default) ? undefined : node.default;
}
