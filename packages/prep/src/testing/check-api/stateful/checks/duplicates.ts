// Sends a write twice: in turn, in another spelling, inside a batch, and at once.
import { isRecord } from "@prepkit/types/internal";
import type { Path } from "../../edits";
import { changedKeys, isSame, leavesOf, rowIn, valueAt } from "../answers";
import { hasRows, type Route } from "../collections";
import { isSameRow, markersIn, withEdits, type Call, type Exchange } from "../exchanges";
import type { Fixture } from "../fixture";
import { readList } from "../lists";
import { isBookkeeping } from "../names";
import { listFilledBy, readAround, viewOf } from "../views";
import { sentFields } from "./stored";
import { isCreation, sendAndRead, sendWatched } from "./writes";

const AT_ONCE = 3;

/** Starts to watch the numbers in a call's rows. The result gives how much each has changed. */
async function watchNumbers(
  fixture: Fixture,
  { links }: Call,
): Promise<() => Promise<Map<string, number>>> {
  const read = async (): Promise<Map<string, number>> => {
    const numbers = new Map<string, number>();
    for (const row of new Set(links.flatMap((link) => [...link.row.scope.values()])))
      for (const [key, value] of Object.entries((await viewOf(fixture, row))?.fields ?? {}))
        if (typeof value === "number" && !isBookkeeping(key) && value < 1e9)
          numbers.set(`${row.collection.shape} ${key}`, value);
    return numbers;
  };
  const before = await read();
  return async () =>
    new Map([...(await read())].map(([key, value]) => [key, value - (before.get(key) ?? value)]));
}

/** Two actions that both succeed, such as two archivings, may have the effect of one. So it looks for a second effect. */
async function checkRace(
  fixture: Fixture,
  route: Route,
  refusal: Exchange,
  effects: ReadonlyMap<string, number>,
): Promise<void> {
  const call = await fixture.call(route);
  if (!call) return;
  const effectsSince = isCreation(route) ? undefined : await watchNumbers(fixture, call);
  const passed = (
    await Promise.all(Array.from({ length: AT_ONCE }, () => fixture.send(call)))
  ).filter(({ isOk }) => isOk);
  const [first, second] = passed;
  if (!first || !second) return;
  const [one, two] = [first, second].map(
    ({ answer }) => rowIn(answer?.body, route.creates?.noun ?? "") ?? {},
  );
  const isDoubled =
    !effectsSince ||
    changedKeys(one ?? {}, two ?? {}).some((key) => !/(?:at|time|date|on)$/i.test(key)) ||
    [...(await effectsSince())].some(
      ([key, change]) => change !== 0 && change === passed.length * (effects.get(key) ?? 0),
    );
  if (isDoubled)
    fixture.run.report(
      "duplicate",
      first,
      `Sent twice in turn, the second is refused with ${String(refusal.status)}. Sent at once, both succeed.`,
      [second],
    );
}

/** A server that looks for a duplicate before it normalises a text stores the same text twice. */
async function checkSpellings(fixture: Fixture, first: Exchange): Promise<void> {
  const texts = leavesOf(first.draft.parts.body, ["body"]).filter(
    ([path, value]) =>
      typeof value === "string" && !first.links.some((link) => link.path.join() === path.join()),
  );
  for (const respell of [
    (text: string): string => text.toUpperCase(),
    (text: string): string => ` ${text} `,
  ]) {
    const edits = texts.flatMap(([path, value]) =>
      markersIn(value).length > 0 ? { path, value: respell(String(value)) } : [],
    );
    const write = edits.length > 0 ? await fixture.send(withEdits(first, edits)) : undefined;
    const [row, other] = [first.row, write?.row];
    if (!write || !row || !other || isSameRow(row, other)) continue;
    if (
      Object.keys(sentFields(first)).every((key) => isSame(row.fields[key], other.fields[key])) &&
      markersIn(row.fields).length > 0
    )
      fixture.run.report(
        "duplicate",
        write,
        "It refuses a duplicate, but takes one in another spelling, and stores it as the same.",
        [first],
      );
  }
}

export async function checkTwice(fixture: Fixture, route: Route): Promise<void> {
  const call = await fixture.call(route);
  const effectsSince =
    call && route.method === "POST" && !isCreation(route)
      ? await watchNumbers(fixture, call)
      : undefined;
  const first = call && (await sendAndRead(fixture, call, true));
  if (!first?.isOk) return;
  const effects = (await effectsSince?.()) ?? new Map<string, number>();
  const second = await sendWatched(fixture, first);
  await readAround(fixture, second);
  const next =
    route.method === "PUT" && route.creates
      ? await fixture.call(route, fixture.fill, 1)
      : undefined;
  if (next)
    await sendAndRead(
      fixture,
      withEdits(next, [{ path: ["params"], value: first.draft.parts.params }]),
      true,
      false,
    );
  // Two deletions at once that both succeed have the effect of one.
  if (!second.isRefused || route.method === "DELETE") return;
  if (isCreation(route)) await checkSpellings(fixture, first);
  await checkRace(fixture.fork(new Map()), route, second, effects);
}

/** The place of a body's list of new rows. */
function batchPathOf({ draft: { parts } }: Call): Path | undefined {
  const places: Path[] = [
    ["body"],
    ...Object.keys(isRecord(parts.body) ? parts.body : {}).map((key) => ["body", key]),
  ];
  return places.find((path) => {
    const list = valueAt(parts, path);
    return Array.isArray(list) && list.some(isRecord) && markersIn(list).length > 0;
  });
}

/** Sends several rows in one request, and then a new one before one that is there already. */
export async function checkBatch(fixture: Fixture, route: Route): Promise<void> {
  const list = route.creates && !hasRows(route.creates) ? listFilledBy(fixture, route) : undefined;
  const call = list && (await fixture.call(route));
  const path = call && batchPathOf(call);
  if (!path) return;
  const newItem = async (): Promise<unknown> =>
    valueAt((await fixture.call(route))?.draft.parts, [...path, 0]);
  const items = [await newItem(), await newItem(), await newItem()];
  const write = await fixture.send(withEdits(call, [{ path, value: items }]));
  const listCall = write.isOk && write.status !== 202 ? await fixture.plainCall(list) : undefined;
  const listing = listCall && (await readList(fixture, listCall));
  if (!listing) return;
  const shown = markersIn(listing.items);
  const count = items.filter((item) =>
    markersIn(item).some((marker) => shown.includes(marker)),
  ).length;
  // An answer may say that it has skipped some.
  const isReported =
    leavesOf(write.answer?.body).some(([, value]) => value === items.length) ||
    markersIn(items).every((one) => markersIn(write.answer?.body).includes(one));
  const saysFewer = leavesOf(write.answer?.body).some(([, value]) => value === count);
  if (listing.isComplete && count > 0 && count < items.length && isReported && !saysFewer)
    fixture.run.report(
      "missing",
      write,
      `${list.label} has only ${String(count)} of its ${String(items.length)} rows.`,
      listing.exchanges,
    );
  await sendWatched(fixture, withEdits(call, [{ path, value: [await newItem(), items[0]] }]));
}
