import type { Definition } from "../definition/definition";
import type { Direction, Node } from "../definition/node";
import { toDefinition } from "../definition/to-definition";
import type { Generated } from "../engine/codegen/emitter";
import { reworded, type ParseOptions } from "../engine/issues/rewording";
import {
  findAwaited,
  finishReading,
  readAwaiting,
  guardOf,
  parserOf,
  readerOf,
  safeParserOf,
  valueOf,
  type ParseResult,
} from "../engine/parse/parse";
import type { JsonSchema } from "../json-schema/json-schema";
import { toJsonSchemaDocument } from "../json-schema/to-json-schema";
import { standardPropsOf } from "../json-schema/standard-schema";
import type { StandardProps } from "../json-schema/standard-types";
import { NODE } from "./node-of";

/** Caches a lazily built method on the instance, so that later calls skip the getter. */
function cacheMethod<Method>(schema: object, name: string, method: Method): Method {
  if (Object.isExtensible(schema))
    Object.defineProperty(schema, name, { value: method, configurable: true, writable: true });
  return method;
}

const worded = (
  node: Node,
  result: ParseResult<unknown>,
  options: ParseOptions | undefined,
): ParseResult<unknown> =>
  result.ok || !options?.messages
    ? result
    : { ok: false, issues: reworded(node, result.issues, options.messages) };

/**
 * The methods of a schema that parse values and describe it. `parse`, `safeParse` and `is` can be called
 * without `this`.
 */
export class Runnable {
  protected readonly node: Node;

  constructor(node: Node) {
    this.node = Object.freeze(node);
  }

  get parse(): (value: unknown) => unknown {
    return cacheMethod(this, "parse", parserOf(this.node));
  }

  get safeParse(): (value: unknown, options?: ParseOptions) => ParseResult<unknown> {
    const { node } = this;
    const parse = safeParserOf(node);
    return cacheMethod(this, "safeParse", (value: unknown, options?: ParseOptions) =>
      worded(node, parse(value), options),
    );
  }

  get is(): (value: unknown) => boolean {
    const guard: Generated<boolean> = guardOf(this.node, "is");
    return cacheMethod(this, "is", (value) => guard(value, 0));
  }

  async safeParseAsync(value: unknown, options?: ParseOptions): Promise<ParseResult<unknown>> {
    return worded(this.node, await this.readAsync(value), options);
  }

  private async readAsync(value: unknown): Promise<ParseResult<unknown>> {
    const { node } = this;
    return finishReading(
      findAwaited(node) ? await readAwaiting(node, value) : readerOf(node)(value),
    );
  }

  async parseAsync(value: unknown): Promise<unknown> {
    return valueOf(await this.safeParseAsync(value));
  }

  get "~standard"(): StandardProps {
    return cacheMethod(this, "~standard", standardPropsOf(this.node));
  }

  getType(): Definition {
    return toDefinition(this.node, true);
  }

  toJsonSchema({ direction = "input" }: { direction?: Direction } = {}): JsonSchema {
    return toJsonSchemaDocument(this.node, direction);
  }

  static {
    Object.defineProperty(this.prototype, NODE, {
      get(this: Runnable): Node {
        return this.node;
      },
    });
  }
}
