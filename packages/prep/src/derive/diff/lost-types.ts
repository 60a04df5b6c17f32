import type { Node } from "@prepkit/types/internal";
import { namedTypeOf, usesIn, type Api, type NamedType } from "@prepkit/types/internal/api";
import { routeLabel } from "../docs-options";
import { breaking, type Change } from "./change";
import { Users } from "./users";

const typesIn = (node: Node): NamedType[] => usesIn(node).flatMap((use) => namedTypeOf(use) ?? []);

function usersOf(routes: Api["routes"]): Users<NamedType> {
  const users = new Users<NamedType>();
  for (const route of routes) {
    const bodies = route.returns.flatMap(({ body, source }) =>
      source === "framework" ? [] : (body ?? []),
    );
    for (const type of [...Object.values(route.receives), ...bodies].flatMap(typesIn))
      users.addToRoute(type, routeLabel(route));
  }
  for (const type of users.items)
    for (const inner of typesIn(type.node)) users.addToItem(inner, type);
  return users;
}

/** The types that the next SDK will not export. `kept` are the old routes that are still there. */
export function lostTypes(kept: Api["routes"], after: Api): Change[] {
  const names = new Set([...usersOf(after.routes).items].flatMap(({ name, key }) => [name, key]));
  const users = usersOf(kept);
  return [...users.items].flatMap((type) => {
    const lost = [type.name, type.key].find((name) => !names.has(name));
    if (lost === undefined) return [];
    names.add(lost);
    return {
      ...breaking(`the SDK no longer has the type ${lost}`),
      route: `type ${lost}`,
      affects: users.routesOf(type),
    };
  });
}
