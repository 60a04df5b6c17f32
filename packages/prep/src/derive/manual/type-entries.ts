import { childrenOf, depthFirst, type Direction, type Node } from "@prepkit/types/internal";
import { namedTypeOf, type Api, type NamedType } from "@prepkit/types/internal/api";
import { appErrorSchema } from "../samples/response-examples";
import { unwrapAlias } from "../type-label";
import { typeRows, type FieldRow, type Directions } from "./field-rows";

export interface TypeEntry {
  readonly type: NamedType;
  /** Markdown. */
  readonly description: string | undefined;
  readonly rows: readonly FieldRow[];
}

/**
 * The named types that the routes' tables refer to, sorted by name, each with the directions in
 * which it is used.
 */
export function shownTypes({ routes }: Api): Map<NamedType, Directions> {
  const roots: Record<Direction, Node[]> = {
    input: routes.flatMap(({ receives }) => Object.values(receives)),
    output: routes.flatMap((route) =>
      route.returns.flatMap((one) =>
        [
          (one.kind === "error" ? appErrorSchema(one, route) : one.body) ?? [],
          one.headers ?? [],
        ].flat(),
      ),
    ),
  };
  const types = new Map<NamedType, Directions>();
  for (const direction of ["input", "output"] as const)
    depthFirst(roots[direction], (node) => {
      const named = namedTypeOf(node);
      if (!named) return childrenOf(node);
      const type = unwrapAlias(named);
      types.set(type, (types.get(type) ?? direction) === direction ? direction : "both");
      return [type.node];
    });
  const { compare } = new Intl.Collator("en", { numeric: true });
  return new Map([...types].sort(([a], [b]) => compare(a.name, b.name) || compare(a.key, b.key)));
}

/** Types that share a name are told apart by their keys. */
export const titleOf = ({ name, key }: NamedType): string =>
  name === key ? name : `${name} (${key})`;

export function typeEntry(type: NamedType, directions: Directions): TypeEntry {
  const { title, description } = type.node;
  return {
    type,
    description: [title, description].filter(Boolean).join("\n\n") || undefined,
    rows: typeRows(type, directions),
  };
}
