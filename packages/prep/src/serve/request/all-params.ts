import { isRecord, type Flat } from "@prepkit/types/internal";

/**
 * The keys that a request part contributes. An undeclared part, or one that is not an object,
 * contributes none.
 */
type Keys<Part> = Part extends readonly unknown[] | Record<string, never>
  ? unknown
  : Part extends object
    ? Part
    : unknown;
type Over<Top, Rest> = Top & Omit<Rest, string extends keyof Top ? never : keyof Top>;

/**
 * The checked path, query and body as one object. The path wins over the query, and the query over the body.
 * @example
 * const { userId, name } = allParams(req);
 */
export function allParams<Params, Query, Body>(req: {
  params: Params;
  query: Query;
  body: Body;
}): Flat<Over<Keys<Params>, Over<Keys<Query>, Keys<Body>>>> {
  const entries = [req.body, req.query, req.params].flatMap((part) =>
    isRecord(part) ? Object.entries(part) : [],
  );
  // Cast: the compiler cannot see that this merge order matches the return type.
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as never;
}
