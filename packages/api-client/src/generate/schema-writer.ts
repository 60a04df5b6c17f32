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
function onTheWire(definition: Definition, isAnswer: boolean): Definition {
  const convert = (part: Definition): Definition => onTheWire(part, isAnswer);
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
    // A newer server may answer with more keys.
    ...(isAnswer && definition.unknownKeys === "strict" && { unknownKeys: undefined }),
    keys: keys && mapValues(keys, convert),
    values: values && convert(values),
    items: items && convert(items),
    elements: elements?.map(convert),
    alternatives: alternatives?.map(convert),
  };
}

const findStrict = finderOf(({ unknownKeys }) => unknownKeys === "strict");

/** The constant of a named type. No exported name has a `$`. */
interface Constant {
  readonly name: string;
  readonly type: NamedType;
  readonly isAnswer: boolean;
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

  /** The statement that exports the schema of a route's type, which any of the nodes may fit. */
  export(name: string, type: string, nodes: readonly Node[], isAnswer: boolean): string {
    const [only] = nodes;
    const { source } = this.call(
      only && nodes.length === 1 ? only : { type: "oneOf", alternatives: nodes },
      isAnswer,
    );
    const key = `${String(isAnswer)} ${source}`;
    const same = this.exported.get(key);
    if (same === undefined) this.exported.set(key, name);
    return `export const ${name} = ${same ?? `/* @__PURE__ */ fromDefinition<${type}>(${source})`};`;
  }

  /** What the statements import from the types package. Call it last. */
  get imports(): string[] {
    const isAnyLazy = [...this.constants.values()].some(({ isLazy }) => isLazy);
    if (this.exported.size === 0) return [];
    return ["fromDefinition", ...(isAnyLazy ? ["lazy as $lazy", "type AnySchema as $Schema"] : [])];
  }

  /** The schemas of the named types that the exported ones refer to, each after those that it needs. */
  writeConstants(): string[] {
    const calls = new Map<Constant, Call>();
    for (const constant of this.constants.values())
      calls.set(constant, this.call(constant.type.node, constant.isAnswer));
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

  private call(node: Node, isAnswer: boolean): Call {
    const [names, needs] = [new Set<string>(), [] as Constant[]];
    const definition = unlink(node, (type, isLazy) => {
      const constant = this.constantOf(type, isAnswer && !!findStrict(type.node));
      const ref = isLazy ? `${constant.name}$` : constant.name;
      names.add(ref);
      if (isLazy) constant.isLazy = true;
      else needs.push(constant);
      return { type: "ref", ref, name: isLazy ? undefined : type.name };
    });
    const types = names.size > 0 ? `, { ${[...names].join(", ")} }` : "";
    return { source: literal(onTheWire(definition, isAnswer)) + types, needs };
  }

  private constantOf(type: NamedType, isAnswer: boolean): Constant {
    const id = `${String(isAnswer)} ${type.key}`;
    let constant = this.constants.get(id);
    if (!constant) {
      constant = {
        name: this.scope.claim(`$${typeName(type.name)}`),
        type,
        isAnswer,
        isLazy: false,
      };
      this.constants.set(id, constant);
    }
    return constant;
  }
}
