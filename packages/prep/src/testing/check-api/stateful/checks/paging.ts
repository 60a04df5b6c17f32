import { isRecord } from "@prepkit/types/internal";
import { fieldsOf } from "../../../../derive/fields";
import { boundOf } from "../../../../derive/samples/scalars";
import type { Edit } from "../../edits";
import { keyFor, leavesOf } from "../answers";
import type { Route } from "../collections";
import { withEdits, type Call, type Exchange } from "../exchanges";
import type { Fixture } from "../fixture";
import { envelopeValue, pagingOf, readList, steppingsOf, totalOf, type Listing } from "../lists";
import { firstPageOf, type Stepping } from "../../../../derive/paging";
import { withFilters } from "./filters";
import { twinOf } from "./twins";

const ROWS = 5;

function idsOf({ items }: Listing, { listed }: Route): string[] {
  const idOf = (item: unknown): unknown =>
    isRecord(item)
      ? (item[keyFor(item, listed?.key ?? "id", listed?.noun ?? "") ?? ""] ?? item)
      : item;
  return items.map((item) => JSON.stringify(idOf(item)));
}

/** The list in a few of the orders that it offers, and with a few of its filters. */
function variantsOf({ plan }: Route): Edit[][] {
  const choices = fieldsOf(plan.receives.query).flatMap(([name, node]) => {
    const one = node.type === "array" ? node.items : node;
    const values =
      one.type === "enum" ? one.options.slice(0, 4) : one.type === "boolean" ? [true, false] : [];
    return values.map((value) => [
      { path: ["query", name], value: node.type === "array" ? [value] : value },
    ]);
  });
  return choices.slice(0, 10);
}

/** What is wrong with the number of pages that the answer states. */
function pageCountFault(route: Route, { pages, items, isComplete }: Listing): string | undefined {
  const first = pages[0]?.exchange;
  if (!first || !isComplete || totalOf(first) !== items.length) return undefined;
  const { value: stated } =
    envelopeValue(first, /^(?:total|num)?pages$|^pagecount$/) ??
    (firstPageOf(pagingOf(route)) === 1 ? envelopeValue(first, /^lastpage$/) : undefined) ??
    {};
  const count = pages.filter((page) => page.items.length > 0).length;
  // A number above that of the rows means something else, such as the pages of a book.
  return typeof stated === "number" && count > 0 && stated !== count && stated <= items.length + 1
    ? `It says that there are ${String(stated)} pages, and ${String(count)} have rows.`
    : undefined;
}

/** What is wrong with the small pages. The large page may be capped, so it need only be their beginning. */
function faultOf(
  route: Route,
  large: Listing,
  small: Listing,
  limit: number,
  stepping: Stepping | undefined,
): string | undefined {
  const long = small.pages.find(({ items }) => items.length > limit);
  // A server may have a least page size, if it says so.
  const stated = long && envelopeValue(long.exchange, /^(?:limit|perpage|pagesize)$/)?.value;
  if (long && !(Number(stated) >= long.items.length))
    return `Asked for ${String(limit)}, it gave ${String(long.items.length)} rows.`;
  if (long) return undefined;
  const [whole, parts] = [idsOf(large, route), idsOf(small, route)];
  // A chat gives its latest rows first, and each page in the order in which they were written.
  const backwards = idsOf(
    { ...small, items: [...small.pages].reverse().flatMap(({ items }) => items) },
    route,
  );
  const isFromEnd =
    parts.length > 0 && backwards.slice(-whole.length).join() === whole.slice(-parts.length).join();
  const isShort =
    parts.length < whole.length && (stepping ? small.isComplete : parts.length < limit);
  const isRepeating = new Set(parts).size < parts.length && new Set(whole).size === whole.length;
  if (
    isShort ||
    isRepeating ||
    (whole.length === 0 && parts.length > 0) ||
    (!isFromEnd && parts.some((id, index) => id !== (whole[index] ?? id)))
  )
    return `Its pages of ${String(limit)} ${isRepeating ? "repeat a row" : isShort ? `have ${String(parts.length)} rows, where one large page has ${String(whole.length)}` : "differ from one large page"}.`;
  const [totalOfLarge, totalOfSmall] = [large, small].map(({ exchanges: [first] }) =>
    totalOf(first as Exchange),
  );
  return totalOfLarge === whole.length &&
    totalOfSmall !== undefined &&
    totalOfSmall !== totalOfLarge
    ? `Its total is ${String(totalOfLarge)} for a large page, and ${JSON.stringify(totalOfSmall)} for a small one.`
    : stepping && pageCountFault(route, small);
}

async function comparePages(fixture: Fixture, call: Call): Promise<void> {
  const { route } = call;
  const paging = pagingOf(route);
  const [large, again] = [
    await readList(fixture, call, { maxPages: 1 }),
    await readList(fixture, call, { maxPages: 1 }),
  ];
  // A list in a random order has no pages to compare.
  if (
    !paging.limit ||
    !large ||
    !again ||
    idsOf(large, route).join() !== idsOf(again, route).join()
  )
    return;
  const least = Math.max(1, boundOf(paging.limit.node.min) ?? 1);
  const steppings = steppingsOf(paging);
  for (const stepping of steppings.length > 0 ? steppings : [undefined])
    for (const limit of new Set(
      large.items.length > least ? [Math.max(2, least), least] : [least],
    )) {
      const small = await readList(fixture, call, {
        limit,
        stepping,
        isUncapped: large.items.length > limit,
      });
      const fault = small && faultOf(route, large, small, limit, stepping);
      if (fault)
        fixture.run.report("paging", large.exchanges[0] as Exchange, fault, [
          ...fixture.writes.filter(({ isOk }) => isOk),
          ...small.exchanges,
        ]);
    }
}

/** A total that is the number of rows should still be that under a filter, unless another field is. */
async function checkFilteredTotals(
  fixture: Fixture,
  call: Call,
  whole: Listing,
  made: readonly Exchange[],
): Promise<void> {
  const total = whole.exchanges[0] && totalOf(whole.exchanges[0]);
  if (total !== whole.items.length) return;
  const rows = made.slice(0, 1).flatMap(({ row }) => row ?? []);
  for (const one of (await withFilters(fixture, call, rows)).slice(1)) {
    const {
      isComplete,
      items = [],
      exchanges: [first] = [],
    } = (await readList(fixture, one)) ?? {};
    if (!isComplete || !first || totalOf(first) !== total || items.length >= total) continue;
    const isCounted = leavesOf(first.answer?.body).some(
      ([path, value]) =>
        value === items.length &&
        path.every((step) => typeof step === "string") &&
        /count|filter|match|found|hits|result/i.test(path.join()),
    );
    if (!isCounted) fixture.run.report("paging", first, "Its total ignores the filter.", made);
  }
}

/** Fills a list, and reads it in small pages and in one large page. Then it does so again with one row deleted. */
export async function checkPaging(fixture: Fixture, route: Route): Promise<void> {
  const call = await fixture.call(route, "lean");
  const { create, remove } = route.listed ?? {};
  if (!call) return;
  const variants = [[], ...(fixture.fill === "full" ? variantsOf(route) : [])];
  const empty = await readList(fixture, call);
  const made: Exchange[] = [];
  const count = Math.min(ROWS + 2 * ((boundOf(pagingOf(route).limit?.node.min) ?? 1) - 1), 25);
  while (create?.creates && made.length < count) {
    // Some rows lack their optional fields, and two have a tie. An order must cope with both.
    const write =
      (made.length === 3 && (await twinOf(fixture, made[0] as Exchange))) ||
      (await fixture
        .without(create.creates)
        .perform(create, made.length % 3 === 1 ? "lean" : fixture.fill, made.length));
    if (!write) break;
    made.push(write);
    // The next rows go under the same parents.
    if (write.row) fixture.keep(write.row);
  }
  for (const edits of variants) await comparePages(fixture, withEdits(call, edits));
  const filled = await readList(fixture, call);
  if (filled) await checkFilteredTotals(fixture, call, filled, made);
  const second = made[1]?.row;
  const small = await readList(fixture, call, { limit: 1, maxPages: ROWS });
  const removal = second && remove && (await fixture.fork(second.scope).perform(remove));
  const left = removal && (await readList(fixture, call));
  if (!left) return;
  // One of the cursors now points at a row that is gone.
  for (const page of small?.exchanges ?? []) await fixture.send(page);
  for (const edits of variants) await comparePages(fixture, withEdits(call, edits));
  const [first = NaN, full, last] = [empty, filled, left].map((one) =>
    Number(one?.exchanges[0] && totalOf(one.exchanges[0])),
  );
  // A total that has risen with each row is a count, and no sum of money.
  if (
    left.isComplete &&
    full === first + made.length &&
    last === full &&
    left.items.length < (filled?.items.length ?? 0)
  )
    fixture.run.report(
      "paging",
      left.exchanges[0] as Exchange,
      "Its total still counts a deleted row.",
      [second.source, removal],
    );
}
