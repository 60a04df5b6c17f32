import type { Request } from "./request";
import { throwIfAborted } from "./signals";

/** What a route that returns `paged()` answers. */
export interface Page<Item = unknown> {
  /** The page's items. */
  data: readonly Item[];
  /** The cursor of the next page, if there is one. */
  next?: string | undefined;
}

export type PagedCall = Request & { readonly "~data": Page };

/**
 * Sets the request's cursor, if there is one. It also drops the offset, which would otherwise skip
 * that many items on every page.
 */
export function atCursor<Call extends Request>(request: Call, cursor: string | undefined): Call {
  return cursor === undefined ? request : request.query({ cursor, offset: undefined });
}

/**
 * Returns the next page's cursor, or undefined on the last page. `cursor` is the one that fetched
 * this page.
 */
export function nextOf({ next }: Page, cursor: string | undefined): string | undefined {
  if (next && next === cursor)
    throw new TypeError("The same page came twice. The route must read the query's cursor.");
  return next === "" ? undefined : (next ?? undefined);
}

/**
 * The items of all pages. A page is fetched when its first item is wanted.
 * @example
 * for await (const tag of allItems(api.tag.get, { query: { order: ["name"] } }, { signal })) console.log(tag.name);
 */
export function allItems<Input extends unknown[], Call extends PagedCall>(
  method: (...input: Input) => Call,
  ...rest: NoInfer<
    [] extends Input
      ? [input?: Input[0], options?: { signal?: AbortSignal | undefined }]
      : [input: Input[0], options?: { signal?: AbortSignal | undefined }]
  >
): AsyncGenerator<Call["~data"]["data"][number], void, undefined>;
export async function* allItems(
  method: (input?: unknown) => PagedCall,
  input?: unknown,
  { signal }: { signal?: AbortSignal | undefined } = {},
): AsyncGenerator<unknown, void, undefined> {
  let cursor: string | undefined;
  do {
    const request = atCursor(method(input), cursor).signal(signal);
    const page = await request;
    cursor = nextOf(page, cursor);
    for (const item of page.data) {
      throwIfAborted(request["~state"].signals);
      yield item;
    }
  } while (cursor !== undefined);
}
