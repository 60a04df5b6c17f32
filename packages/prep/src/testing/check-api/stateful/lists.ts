// Reads a list page by page, by whichever parameters it has.
import { isRecord, type Node } from "@prepkit/types/internal";
import { fieldsOf } from "../../../derive/fields";
import {
  ENVELOPE,
  firstPageOf,
  pagingIn,
  type Paging,
  type Stepping,
} from "../../../derive/paging";
import { boundOf } from "../../../derive/samples/scalars";
import type { Edit, Path } from "../edits";
import { isId, isSame, itemsIn, keyFor, valueAt } from "./answers";
import { successBodyOf, type Route } from "./collections";
import { withEdits, type Call, type Exchange } from "./exchanges";
import type { Fixture } from "./fixture";
import { plainName } from "../../../derive/words";

export const pagingOf = ({ plan }: Route): Paging => pagingIn(plan.receives.query);

export const steppingsOf = (paging: Paging): Stepping[] =>
  (["cursor", "offset", "page"] as const).filter((one) => paging[one]);

/** The path to a field of the answer's envelope. */
function envelopePath(node: Node | undefined, pattern: RegExp, depth = 0): Path | undefined {
  const fields = fieldsOf(node);
  const own = fields.find(
    ([key, field]) => pattern.test(plainName(key)) && fieldsOf(field).length === 0,
  );
  if (own || depth > 2) return own && [own[0]];
  return fields.flatMap(([key, field]) => {
    const path = envelopePath(field, pattern, depth + 1);
    return path ? [[key, ...path]] : [];
  })[0];
}

export function envelopeValue(
  { route, answer }: Exchange,
  pattern: RegExp,
): { value: unknown } | undefined {
  const path = envelopePath(successBodyOf(route), pattern);
  return path && { value: valueAt(answer?.body, path) };
}

export const totalOf = (page: Exchange): unknown => envelopeValue(page, ENVELOPE.total)?.value;

/** The cursor of the next page: null at the end, and undefined if the answer does not say. */
function cursorAfter(page: Exchange, name: string, last: unknown): unknown {
  const declared = envelopeValue(page, ENVELOPE.next) ?? envelopeValue(page, /^(?:cursor|after)$/);
  const link = /<([^>]*)>;\s*rel="?next/.exec(page.answer?.header("link") ?? "")?.[1];
  const token = declared ? declared.value : link;
  if (typeof token === "string" && token.includes("?"))
    return new URLSearchParams(token.replace(/^.*\?/, "")).get(name);
  if (declared ?? link) return isId(token) && token !== "" ? token : null;
  return /after|since/i.test(name) && isRecord(last)
    ? last[keyFor(last, "id", "") ?? ""]
    : undefined;
}

export interface Listing {
  readonly pages: readonly { readonly exchange: Exchange; readonly items: readonly unknown[] }[];
  readonly items: readonly unknown[];
  readonly exchanges: readonly Exchange[];
  /** Whether it is known that there are no further rows. */
  readonly isComplete: boolean;
}

export interface Walk {
  readonly limit?: number;
  readonly stepping?: Stepping | undefined;
  readonly maxPages?: number;
  /** The server is known to fill a page of this size, so a shorter one is the last. */
  readonly isUncapped?: boolean;
}

const largestLimitOf = ({ limit }: Paging): number =>
  Math.min(boundOf(limit?.node.max) ?? 100, 200);

/** Undefined if the first page is refused, or has no list. */
export async function readList(
  fixture: Fixture,
  call: Call,
  walk: Walk = {},
): Promise<Listing | undefined> {
  const paging = pagingOf(call.route);
  const { limit = largestLimitOf(paging), stepping = steppingsOf(paging)[0], maxPages = 10 } = walk;
  const step = stepping && paging[stepping];
  const pages: Listing["pages"][number][] = [];
  const done = (isComplete: boolean): Listing => ({
    pages,
    items: pages.flatMap(({ items }) => items),
    exchanges: pages.map(({ exchange }) => exchange),
    isComplete,
  });
  const size: Edit[] = paging.limit ? [{ path: ["query", paging.limit.name], value: limit }] : [];
  const firstPage = firstPageOf(paging);
  for (
    let position: unknown = stepping === "page" ? firstPage : undefined;
    pages.length < maxPages;
  ) {
    const at: Edit[] =
      step && position !== undefined ? [{ path: ["query", step.name], value: position }] : [];
    const exchange = await fixture.send(withEdits(call, [...size, ...at]));
    const items = exchange.isOk
      ? itemsIn(exchange.answer?.body, call.route.listed?.noun ?? "")
      : undefined;
    // Past the end, some lists refuse and some repeat their last page.
    if (!items) return pages.length > 0 && exchange.isRefused ? done(true) : undefined;
    if (stepping === "page" && isSame(items, pages.at(-1)?.items)) return done(true);
    pages.push({ exchange, items });
    const count = done(false).items.length;
    if (envelopeValue(exchange, ENVELOPE.hasMore)?.value === false) return done(true);
    // A list with no pages may be cut at a round number.
    if (!step)
      return done(
        totalOf(exchange) === count || count === 0 || (!paging.limit && count < 10 && count !== 5),
      );
    if (stepping === "cursor") position = cursorAfter(exchange, step.name, items.at(-1));
    else if (items.length < (walk.isUncapped ? limit : Math.max(1, pages[0]?.items.length ?? 0)))
      return done(true);
    else position = stepping === "page" ? firstPage + pages.length : count;
    if (position === null || position === undefined)
      return done(position === null || items.length === 0);
    if (!walk.isUncapped && totalOf(exchange) === count) return done(true);
  }
  return done(false);
}
