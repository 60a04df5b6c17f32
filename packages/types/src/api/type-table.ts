import type { Definition } from "../definition/definition";
import { NameScope } from "../definition/names";
import type { Node } from "../definition/node";
import { fingerprint } from "../definition/plain-values";
import { setKey } from "../definition/records";
import { defineNode } from "../definition/to-definition";
import { assertEnds } from "../definition/walk";
import { hasChildren } from "../definition/children";
import { isOfLazyUse, isOfType, isOfUse, DOC_TRAITS } from "./use-traits";

/** Unnamed schemas are written out wherever they are used. Nested in each other, they double at each level. */
const MAX_REPEATS = 1_000_000;

const PARTS = ["keys", "values", "items", "elements", "alternatives", "options"];

/** One declaration of a named type. Several can turn out to be the same type. */
interface Declaration {
  readonly name: string;
  /** The target of a `lazy()`, or else the first use of a `name()`. */
  readonly node: Node;
  readonly isLazy: boolean;
  definition: Definition;
  readonly uses: Use[];
  /** Equal for declarations of the same type. */
  identity: number;
}

interface Use {
  /** The path to this use within its declaration. */
  readonly path: string;
  readonly reference: Definition;
  readonly of: Declaration;
}

/** Declarations indexed by the identity of their children, then by a fingerprint of their name and traits. */
type Known = Map<unknown, Map<string, Declaration>>;

const none = (): Definition => ({});

/**
 * Sets each `identity` so that two are equal exactly when their `textOf` is. Returns the number of distinct
 * identities.
 */
function identify(all: readonly Declaration[], textOf: (one: Declaration) => string): number {
  const numbers = new Map<string, number>();
  all.map(textOf).forEach((text, index) => {
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    (all[index] as Declaration).identity = numbers.get(text) as number;
  });
  return numbers.size;
}

/**
 * Returns one declaration per distinct type, by partition refinement: group equal names and definitions, then
 * keep splitting groups whose members refer to different types.
 */
function distinctTypes(all: readonly Declaration[]): Declaration[] {
  let count = identify(all, ({ name, definition }) => fingerprint([name, definition]));
  for (let before = 0; count > before && count < all.length;) {
    before = count;
    count = identify(all, ({ identity, uses }) =>
      [identity, ...uses.map(({ of }) => of.identity)].join(),
    );
  }
  const types: Declaration[] = [];
  for (const one of all)
    if (!types[one.identity]?.isLazy && (one.isLazy || !types[one.identity]))
      types[one.identity] = one;
  return types;
}

/**
 * Moves the most common title, description and examples from a type's uses to the type. Each stays on the uses
 * if any use lacks it, or if there is a tie.
 */
function hoistDocTraits(definition: Definition, references: readonly Definition[]): void {
  for (const trait of DOC_TRAITS) {
    if (references.some((reference) => reference[trait] === undefined)) continue;
    const groups = new Map<string, Definition[]>();
    for (const reference of references) {
      const text = fingerprint(reference[trait]);
      if (!groups.get(text)?.push(reference)) groups.set(text, [reference]);
    }
    const [most = [], next = []] = [...groups.values()].sort((a, b) => b.length - a.length);
    if (most.length === next.length) continue;
    Object.assign(definition, { [trait]: most[0]?.[trait] });
    for (const reference of most) Reflect.deleteProperty(reference, trait);
  }
}

/**
 * Converts nodes to definitions in which each named type is a reference, and collects those types. Types with
 * the same name and structure are merged, however often they are declared and whatever docs their uses have.
 */
export class TypeTable {
  private readonly declarations: Declaration[] = [];
  private readonly known: Known = new Map();
  private readonly knownByOthers = new Map<unknown, Known>();
  private readonly outerUses: Use[] = [];
  private readonly written = new Set<Node>();
  private repeats = 0;

  /** The definition's references are complete once `finish` has run. */
  define(node: Node): Definition {
    return this.convert(node, "", this.outerUses);
  }

  finish(): Record<string, Definition> {
    for (const one of this.declarations) {
      assertEnds(this.declarations.length);
      const { node, uses, isLazy } = one;
      one.definition = isLazy
        ? this.convert(node, "", uses)
        : this.expand(node, "", uses, isOfType);
      // The order of an object's keys makes no difference to its type.
      uses.sort((a, b) => (a.path < b.path ? -1 : 1));
    }
    const types = distinctTypes(this.declarations);
    const references = types.map((): Definition[] => []);
    for (const uses of [this.outerUses, ...types.map((type) => type.uses)])
      for (const { reference, of } of uses) references[of.identity]?.push(reference);
    // Reserve the declared names, so that a numbered name such as User2 never takes one of them.
    const scope = new NameScope(types.map(({ name }) => name));
    const table: Record<string, Definition> = {};
    for (const { name, definition, isLazy, identity } of types) {
      const key = Object.hasOwn(table, name) ? scope.claim(name) : name;
      if (key !== name) definition.name = name;
      if (!isLazy) hoistDocTraits(definition, references[identity] ?? []);
      for (const reference of references[identity] ?? []) reference.ref = key;
      setKey(table, key, definition);
    }
    return table;
  }

  private convert(node: Node, path: string, uses: Use[]): Definition {
    const isLazy = node.type === "ref";
    const name = isLazy ? node.ref : node.name;
    if (name === undefined) return this.expand(node, path, uses);
    const traits = defineNode(node, none, isLazy ? isOfLazyUse : isOfUse);
    const reference: Definition = {
      type: "ref",
      ref: name,
      ...(isLazy && { lazy: true }),
      ...traits,
    };
    uses.push({ path, reference, of: this.declare(name, isLazy ? node.resolve() : node, isLazy) });
    return reference;
  }

  private expand(
    node: Node,
    path: string,
    uses: Use[],
    isKept?: (key: string) => boolean,
  ): Definition {
    const isRepeat = hasChildren(node) && this.written.size === this.written.add(node).size;
    return defineNode(
      node,
      (part, step) => {
        if (isRepeat && ++this.repeats > MAX_REPEATS)
          throw new TypeError(
            "The schemas repeat too many unnamed parts to be written out. Give the shared ones a name().",
          );
        const mayContainUses = hasChildren(part) || part.name !== undefined;
        return this.convert(part, mayContainUses ? path + JSON.stringify([step]) : "", uses);
      },
      isKept,
    );
  }

  private declare(name: string, node: Node, isLazy: boolean): Declaration {
    // Each use of a name() is a copy of the node, but all of them share its parts.
    const [parts, others] = PARTS.flatMap((key): unknown[] =>
      key in node ? [Reflect.get(node, key)] : [],
    );
    const traits = isLazy
      ? undefined
      : defineNode(node, none, (key) => isOfType(key) && key !== "type" && !PARTS.includes(key));
    const [sharedPart, key] = [isLazy ? node : parts, fingerprint([name, node.type, traits])];
    // Objects that share their keys can differ in their catchall().
    const known =
      others === undefined ? this.known : (this.knownByOthers.get(others) ?? (new Map() as Known));
    if (others !== undefined) this.knownByOthers.set(others, known);
    const alike = known.get(sharedPart) ?? new Map<string, Declaration>();
    let declaration = alike.get(key);
    if (!declaration) {
      declaration = { name, node, isLazy, definition: {}, uses: [], identity: 0 };
      known.set(sharedPart, alike.set(key, declaration));
      this.declarations.push(declaration);
    }
    return declaration;
  }
}
