import type { Definition } from "@prepkit/types";
import { depthFirst, finderOf, mapValues, type Node } from "@prepkit/types/internal";
import { NameScope, unlink, type NamedType } from "@prepkit/types/internal/api";
import { literal, quote } from "./source";
import { typeName } from "./type-writer";

const DOCS_ONLY = {
  description: undefined,
  title: undefined,
  examples: undefined,
  cleaning: undefined,
  checks: undefined,
};

/** The definition of the value as it is on the wire, without the text that only the docs need. */
function onTheWire(definition: Definition, isResponse: boolean): Definition {
  const convert = (part: Definition): Definition => onTheWire(part, isResponse);
  const { type, keys, values, items, elements, alternatives } = definition;
  const asText: Definition | undefined =
    type === "date"
      ? { type: "isoDateTime" }
      : type === "bigint"
        ? { type: "string", patterns: [{ source: "^-?\\d+$" }] }
        : undefined;
  return {
    ...definition,
    ...DOCS_ONLY,
    ...(asText && { ...asText, min: undefined, max: undefined }),
    // Responses are never strict, because a newer server may send more keys.
    ...(isResponse && definition.unknownKeys === "strict" && { unknownKeys: undefined }),
    keys: keys && mapValues(keys, convert),
    values: values && convert(values),
    items: items && convert(items),
    elements: elements?.map(convert),
    alternatives: alternatives?.map(convert),
  };
}

const findStrict = finderOf(({ unknownKeys }) => unknownKeys === "strict");

/**
 * The generated constant that holds a named type's schema. Its name has a `$`, so it cannot collide
 * with an exported name.
 */
interface Constant {
  readonly name: string;
  readonly type: NamedType;
  readonly isResponse: boolean;
  isLazy: boolean;
}

/** The arguments of `fromDefinition`, and the constants that must exist before it runs. */
interface Call {
  readonly source: string;
  readonly needs: readonly Constant[];
}

/** Writes schemas, each once. All are marked pure, so that a bundler keeps only those that are used. */
export class SchemaWriter {
  private readonly scope = new NameScope(["$lazy", "$Schema"]);
  private readonly constants = new Map<string, Constant>();
  private readonly exported = new Map<string, string>();

  /**
   * Returns the statement that exports the schema of a route's type. Several nodes become a union.
   */
  export(name: string, type: string, nodes: readonly Node[], isResponse: boolean): string {
    const [only] = nodes;
    const { source } = this.call(
      only && nodes.length === 1 ? only : { type: "oneOf", alternatives: nodes },
      isResponse,
    );
    const key = `${String(isResponse)} ${source}`;
    const same = this.exported.get(key);
    if (same === undefined) this.exported.set(key, name);
    return `export const ${name} = ${same ?? `/* @__PURE__ */ fromDefinition<${type}>(${source})`};`;
  }

  /** The names to import from the types package. Read it last, after all schemas are written. */
  get imports(): string[] {
    const isAnyLazy = [...this.constants.values()].some(({ isLazy }) => isLazy);
    if (this.exported.size === 0) return [];
    return ["fromDefinition", ...(isAnyLazy ? ["lazy as $lazy", "type AnySchema as $Schema"] : [])];
  }

  /**
   * Declares the schemas of the named types that the exported schemas refer to, in dependency
   * order.
   */
  writeConstants(): string[] {
    const calls = new Map<Constant, Call>();
    for (const constant of this.constants.values())
      calls.set(constant, this.call(constant.type.node, constant.isResponse));
    const statements = [...calls.keys()]
      .filter(({ isLazy }) => isLazy)
      .map(
        ({ name, type }) =>
          `const ${name}$: $Schema = /* @__PURE__ */ $lazy(${quote(type.name)}, () => ${name});`,
      );
    depthFirst(
      calls.keys(),
      (constant) => calls.get(constant)?.needs ?? [],
      (constant) =>
        statements.push(
          `const ${constant.name} = /* @__PURE__ */ fromDefinition(${calls.get(constant)?.source ?? ""});`,
        ),
    );
    return statements;
  }

  private call(node: Node, isResponse: boolean): Call {
    const [names, needs] = [new Set<string>(), [] as Constant[]];
    const definition = unlink(node, (type, isLazy) => {
      const constant = this.constantOf(type, isResponse && !!findStrict(type.node));
      const ref = isLazy ? `${constant.name}$` : constant.name;
      names.add(ref);
      if (isLazy) constant.isLazy = true;
      else needs.push(constant);
      return { type: "ref", ref, name: isLazy ? undefined : type.name };
    });
    const types = names.size > 0 ? `, { ${[...names].join(", ")} }` : "";
    return { source: literal(onTheWire(definition, isResponse)) + types, needs };
  }

  private constantOf(type: NamedType, isResponse: boolean): Constant {
    const id = `${String(isResponse)} ${type.key}`;
    let constant = this.constants.get(id);
    if (!constant) {
      constant = {
        name: this.scope.claim(`$${typeName(type.name)}`),
        type,
        isResponse,
        isLazy: false,
      };
      this.constants.set(id, constant);
    }
    return constant;
  }
}
