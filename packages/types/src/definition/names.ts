import type { Node } from "./node";
import { fingerprint } from "./plain-values";
import { withoutUndefined } from "./records";
import { toDefinition } from "./to-definition";
import { perNode } from "./walk";

/** A named type, and the traits that belong to one use of it rather than to the type. */
export interface NamedType {
  readonly name: string;
  readonly target: Node;
}

const USE_TRAITS = {
  name: undefined,
  optional: undefined,
  nullable: undefined,
  default: undefined,
  computedDefault: undefined,
  requiredIf: undefined,
  permission: undefined,
  onDemand: undefined,
  deprecated: undefined,
  beta: undefined,
  experimental: undefined,
};

const typeBehind = perNode((node): Node => withoutUndefined({ ...node, ...USE_TRAITS }));

/** The type that a node refers to by name, through `lazy()` or `name()`. */
export function namedTypeOf(node: Node): NamedType | undefined {
  if (node.type === "ref") return { name: node.ref, target: node.resolve() };
  return node.name === undefined ? undefined : { name: node.name, target: typeBehind(node) };
}

const shapeOf = perNode((node) => fingerprint(toDefinition(node)));

/** Hands out names that are used once each: a taken one gets a number. */
export class NameScope {
  private readonly counts = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    for (const name of reserved) this.counts.set(name, 1);
  }

  claim(wanted: string): string {
    let count = this.counts.get(wanted) ?? 0;
    let name = wanted;
    while (this.counts.has(name))
      name = `${wanted}${/\d$/.test(wanted) ? "_" : ""}${String(++count)}`;
    this.counts.set(wanted, count || 1);
    this.counts.set(name, this.counts.get(name) ?? 1);
    return name;
  }
}

/** Writes each named type once. Types with the same name and shape share an entry; with different shapes they do not. */
export class TypeRegistry<Entry> {
  readonly entries: Map<string, Entry> = new Map();
  private readonly names = new Map<string, string>();
  private readonly scope: NameScope;

  constructor(scope: NameScope = new NameScope()) {
    this.scope = scope;
  }

  nameOf(wanted: string, target: Node, write: () => Entry): string {
    const key = `${wanted} ${shapeOf(target)}`;
    let name = this.names.get(key);
    if (name === undefined) {
      this.names.set(key, (name = this.scope.claim(wanted)));
      this.entries.set(name, write());
    }
    return name;
  }
}
