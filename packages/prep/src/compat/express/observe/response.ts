import {
  childrenOf,
  depthFirst,
  isRecord,
  ownValue,
  pruneLeniently,
  type Node,
} from "@prepkit/types/internal";
import type { RouteContext } from "../../../serve/pipeline/route-context";
import { changesOf } from "../changes";
import { Observer } from "./observer";

/** The names of the fields that the caller may not see, in any response of the route. */
function withheldNames({ plan, permissions }: RouteContext): Set<string> {
  const names = new Set<string>();
  depthFirst([...plan.bodies.values()], (node) => {
    for (const [key, { permission }] of node.type === "object" ? Object.entries(node.keys) : [])
      if (permission && !permissions.has(permission.name)) names.add(key);
    return childrenOf(node);
  });
  return names;
}

/** Removes the keys with these names from those parts of the value that `declared` lacks. */
function withoutNames(value: unknown, declared: unknown, names: ReadonlySet<string>): unknown {
  const at = (key: string): unknown => ownValue(Object(declared) as Record<string, unknown>, key);
  if (Array.isArray(value))
    return value.map((item, index) => withoutNames(item, at(String(index)), names));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => at(key) !== undefined || !names.has(key))
      .map(([key, member]) => [key, withoutNames(member, at(key), names)]),
  );
}

/**
 * Logs what enforcing would do to a response, and returns what the caller gets. `enforced` is the value
 * as it would be encoded, and `visible` is the same with all of its on-demand fields.
 */
export function observeResponse(
  context: RouteContext,
  part: string,
  node: Node | undefined,
  enforced: unknown,
  visible: unknown,
): unknown {
  const observer = new Observer(context);
  const pruned = node && pruneLeniently(node, enforced);
  if (node && pruned) {
    observer.reportIssues(part, node, pruned.issues);
    observer.reportChanges(part, node, changesOf(visible, pruned.value));
  }
  // The declaration may be wrong about where a guarded field is, as when it lacks the app's envelope.
  return context.plan.usesPermissions
    ? withoutNames(visible, pruned?.value, withheldNames(context))
    : visible;
}
