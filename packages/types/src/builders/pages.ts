import { int, string } from "./atoms";
import { schemaFor } from "./chain";
import { array, obj } from "./compounds";
import type { AnySchema, InferInput, InferReply, InferType } from "./inference";
import { nodeOf } from "./node-of";
import { refine } from "./refinements";
import type { ObjectSchema } from "./object-schema";
import type { Schema } from "./schema";

type Optional<Value> = Schema<Value | undefined, Value | undefined, Value | undefined, "optional">;

/**
 * One page of a list: `{ data, total?, next? }`. The client's `allItems` sends `next` back as the query's `cursor`.
 * @example
 * prepare({ hasAccess, receives: { query: pageQuery() }, returns: [paged(user)] }, ({ query }) => findUsers(query));
 */
export function paged<S extends AnySchema>(
  item: S,
): ObjectSchema<{
  data: Schema<InferType<S>[], InferInput<S>[], readonly InferReply<S>[]>;
  total: Optional<number>;
  next: Optional<string>;
}> {
  const page = obj({
    data: array(item),
    total: int().optional().description("How many items all pages have together."),
    next: string().optional().description("The cursor of the next page, if there is one."),
  });
  return schemaFor(refine(nodeOf(page), {}, { isPage: true }));
}

/** The options of `pageQuery`. */
export interface PageQueryOptions {
  /** 50 by default, or `maxLimit` if that is less. */
  defaultLimit?: number;
  /** 200 by default. */
  maxLimit?: number;
}

/**
 * The query of a route that returns `paged()`: `limit` and `cursor`. Add filters with `extend`.
 * @example
 * pageQuery({ defaultLimit: 20 }).extend({ tag: string().optional() });
 */
export function pageQuery({
  maxLimit = 200,
  defaultLimit = Math.min(50, maxLimit),
}: PageQueryOptions = {}): ObjectSchema<{
  limit: Schema<number, number | undefined, number | undefined, "default">;
  cursor: Optional<string>;
}> {
  const limit = int().min(1).max(maxLimit);
  if (!limit.is(defaultLimit))
    throw new TypeError("pageQuery() needs a defaultLimit from 1 to its maxLimit.");
  return obj({
    limit: limit.default(defaultLimit),
    cursor: string().optional().description("The `next` of the page before."),
  });
}
