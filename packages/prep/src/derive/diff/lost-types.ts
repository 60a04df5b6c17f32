import type { Node } from "@prepkit/types/internal";
import { namedTypeOf, usesIn, type Api, type NamedType } from "@prepkit/types/internal/api";
import { routeLabel } from "../docs-options";
import { breaking, type Change } from "./change";
import { UsageGraph } from "./usage-graph";

const typesIn = (node: Node): NamedType[] => usesIn(node).flatMap((use) => namedTypeOf(use) ?? []);

function usageOf(routes: Api["routes"]): UsageGraph<NamedType> {
  const usage = new UsageGraph<NamedType>();
  for (const route of routes) {
    const bodies = route.returns.flatMap(({ body, source }) =>
      source === "framework" ? [] : (body ?? []),
    );
    for (const type of [...Object.values(route.receives), ...bodies].flatMap(typesIn))
      usage.addToRoute(type, routeLabel(route));
  }
  for (const type of usage.items)
    for (const inner of typesIn(type.node)) usage.addToItem(inner, type);
  return usage;
}

/** The types that the next SDK will not export. `kept` are the old routes that are still there. */
export function lostTypes(kept: Api["routes"], after: Api): Change[] {
  const names = new Set([...usageOf(after.routes).items].flatMap(({ name, key }) => [name, key]));
  const usage = usageOf(kept);
  return [...usage.items].flatMap((type) => {
    const lost = [type.name, type.key].find((name) => !names.has(name));
    if (lost === undefined) return [];
    names.add(lost);
    return {
      ...breaking(`the SDK no longer has the type ${lost}`),
      route: `type ${lost}`,
      affects: usage.routesOf(type),
    };
  });
}
