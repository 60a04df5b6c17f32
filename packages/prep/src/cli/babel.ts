// jiti's own Babel, set up to treat decorators as TypeScript does.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import type { TransformOptions, TransformResult } from "jiti";

export type Transform = (options: TransformOptions) => TransformResult;

interface Field {
  readonly key: { readonly name?: string };
  readonly static?: boolean;
  readonly computed?: boolean;
  definite?: boolean;
  decorators?: { readonly expression: unknown }[] | null;
}

/** What is used of Babel's interface for plugins. */
interface BabelApi {
  readonly types: Record<"staticBlock" | "stringLiteral", (content: unknown) => unknown>;
  readonly template: { statement(code: string): (parts: Record<string, unknown>) => unknown };
}

interface FieldPath {
  readonly node: Field;
  insertAfter(node: unknown): void;
}

/**
 * Babel refuses a decorator on `name!: string`, and its legacy decorators need a plugin for fields that jiti lacks.
 * So a field's legacy decorators are called from a static block.
 */
const fieldsPlugin =
  (isLegacy: boolean) =>
  ({ types, template }: BabelApi): object => {
    function ClassProperty(path: FieldPath): void {
      const { node } = path;
      node.definite = false;
      if (!isLegacy || !node.decorators) return;
      const call = template.statement(
        `%%decorator%%(${node.static ? "this" : "this.prototype"}, %%key%%);`,
      );
      const key =
        node.computed || node.key.name === undefined
          ? node.key
          : types.stringLiteral(node.key.name);
      path.insertAfter(
        types.staticBlock(
          node.decorators.reverse().map(({ expression }) => call({ decorator: expression, key })),
        ),
      );
      node.decorators = null;
    }
    // Going through the whole program first puts this before the other plugins.
    return {
      visitor: {
        Program: (program: { traverse(visitor: object): void }): void => {
          program.traverse({ ClassProperty });
        },
      },
    };
  };

/**
 * jiti has no option for standard decorators, or to leave out metadata. So its set-up is rewritten as it loads. That is
 * why package.json names jiti's exact version.
 */
export function babelFor(isLegacy: boolean): Transform {
  const path = join(
    dirname(createRequire(import.meta.url).resolve("jiti/package.json")),
    "dist/babel.cjs",
  );
  const source = readFileSync(path, "utf8").replace(
    /\[\w+\],\[([\w.]+),\{legacy:!0\}\]/,
    `[$1,{version:"${isLegacy ? "legacy" : "2023-11"}"}]`,
  );
  const module = { exports: {} };
  const run = compileFunction(source, ["module", "exports", "require"], { filename: path });
  (run as (...given: unknown[]) => void)(module, module.exports, createRequire(path));
  const plugins = [fieldsPlugin(isLegacy)];
  return (options) =>
    (module.exports as Transform)({ ...options, babel: { ...options.babel, plugins } });
}
