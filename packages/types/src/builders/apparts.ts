import type { Definition } from "../definition/definition";
import type { Node, Step } from "../definition/node";
import { withoutUndefined } from "../definition/records";
import { toNode } from "../definition/to-node";
import { isAppartsSchema } from "./node-of";
import { withCheck, withDefault } from "./refinements";

/** Unlike ours, a definition of @apparts/types holds its functions. */
function withFunctions(node: Node, definition: Definition): Node {
  const { check, default: preset } = definition as { check?: Step["run"]; default?: unknown };
  const plain = withoutUndefined({ ...node, check: undefined, default: undefined }) as Node;
  const checked = check ? withCheck(plain, "check", check) : plain;
  return preset === undefined ? checked : withDefault(checked, preset);
}

/** The node for a schema of @apparts/types, with its checks and defaults. Undefined for any other value. */
export function appartsNodeOf(schema: unknown, what: string): Node | undefined {
  return isAppartsSchema(schema)
    ? toNode(schema.getType(), { revise: withFunctions, place: what })
    : undefined;
}
