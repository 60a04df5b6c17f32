// Reads rows back, and tells what has changed between two reads.
import { isRecord } from "@prepkit/types/internal";
import { changedKeys, isSame, leavesOf, rowIn, type Fields } from "./answers";
import { hasRows, type Route } from "./collections";
import { isItemOf, type Call, type Exchange, type Row } from "./exchanges";
import type { Fixture } from "./fixture";
import { readList, type Listing } from "./lists";
import { suggestsFailure } from "./names";

/** What a read shows of a row. */
export interface View {
  readonly exchange: Exchange;
  /** Undefined if the row is not there. */
  readonly fields: Fields | undefined;
}

/** It gives undefined where it cannot tell. */
export type Viewer = () => Promise<View | undefined>;

async function viewBy(fixture: Fixture, call: Call | undefined): Promise<View | undefined> {
  const exchange = call && (await fixture.send(call));
  const body = exchange?.answer?.body;
  const fields = exchange?.isOk ? rowIn(body, exchange.route.item?.noun ?? "") : undefined;
  const isGone =
    exchange?.status === 404 ||
    exchange?.status === 410 ||
    (exchange?.isOk && (body === null || (Array.isArray(body) && body.length === 0)));
  return exchange && (fields ?? isGone) ? { exchange, fields } : undefined;
}

/** A list under a row's parents. */
export async function listAround(
  fixture: Fixture,
  row: Row,
  list: Route,
  caller: string = row.owner,
): Promise<Listing | undefined> {
  const own = fixture.fork(row.scope, caller);
  const call =
    list.params.every(({ collection }) => row.scope.has(collection)) && (await own.plainCall(list));
  return call ? readList(own, call) : undefined;
}

export function viewIn(listing: Listing | undefined, row: Row): View | undefined {
  for (const { exchange, items } of listing?.pages ?? []) {
    const item = items.find((one) => isItemOf(row, one));
    if (item !== undefined) return { exchange, fields: isRecord(item) ? item : {} };
  }
  const exchange = listing?.exchanges.at(-1);
  const isCertain =
    listing?.isComplete && [...listing.items, ""].every((one) => isItemOf(row, one) === false);
  return exchange && isCertain ? { exchange, fields: undefined } : undefined;
}

/** Reads a row: by its own route, or else in its list. */
export async function viewOf(
  fixture: Fixture,
  row: Row,
  caller: string = row.owner,
): Promise<View | undefined> {
  const {
    read,
    lists: [list],
  } = row.collection;
  if (!read) return list && viewIn(await listAround(fixture, row, list, caller), row);
  const own = fixture.fork(row.scope, caller);
  const call = await own.plainCall(read);
  return call?.links.some((link) => link.row === row) ? viewBy(own, call) : undefined;
}

/** The row at the end of a call's path. */
export const subjectOf = ({ route, links }: Call): Row | undefined =>
  links.find(({ path }) => path[0] === "params" && path[1] === route.params.at(-1)?.name)?.row;

/** Reads what a write is aimed at: with a GET at the same path, or as its subject. */
export function viewerFor(fixture: Fixture, call: Call): Viewer {
  const { reader, item, method } = call.route;
  const row = subjectOf(call);
  if (reader && !reader.listed && method !== "POST" && (!item || !row || reader !== item.read))
    return async () => viewBy(fixture, await fixture.plainCall(reader));
  return async () => row && viewOf(fixture, row);
}

/** A row before a write, and the way to read it again. */
export interface Baseline extends View {
  readonly fields: Fields;
  readonly viewer: Viewer;
}

export async function baselineOf(viewer: Viewer): Promise<Baseline | undefined> {
  const view = await viewer();
  return view?.fields && { exchange: view.exchange, fields: view.fields, viewer };
}

/** The fields that have changed. One that changes again with the next read, such as a counter of views, does not count. */
export async function changesSince(
  { fields, viewer }: Baseline,
  after: Fields,
  ignores?: (key: string) => boolean,
): Promise<string[]> {
  const changed = changedKeys(fields, after, ignores);
  const again = changed.length > 0 ? (await viewer())?.fields : undefined;
  return changed.filter((key) => isSame(after[key], (again ?? after)[key]));
}

export const quoted = (keys: readonly string[]): string =>
  keys.map((key) => JSON.stringify(key)).join(", ");

/** The list to which a write adds rows. That of `POST /contacts/import` is at `/contacts`. */
export const listFilledBy = ({ run }: Fixture, { creates, shape }: Route): Route | undefined =>
  creates &&
  (creates.lists[0] ??
    run.collections.routes.find(
      (one) => one.listed && one.shape === shape.replace(/\/[^/]*$/, ""),
    ));

export interface Change {
  readonly text: string;
  readonly steps: readonly Exchange[];
}

/** Whether a change is more than the record of a failed attempt, such as a counter that has risen by one. */
function isSubstantial(before: unknown, after: unknown): boolean {
  const isFailure = leavesOf(after).some(
    ([, value]) => typeof value === "string" && suggestsFailure(value),
  );
  return !isFailure && !(typeof before === "number" && after === before + 1);
}

/**
 * Reads all that a write could change, and returns the function that looks for a change since.
 * `given` limits the rows to look at. With `countsAll`, a raised counter is a change too.
 */
export async function watch(
  fixture: Fixture,
  call: Call,
  given?: readonly Row[],
): Promise<(countsAll?: boolean) => Promise<Change | undefined>> {
  const linked = call.links.map(({ row }) => row).filter((row) => given?.includes(row) ?? true);
  const made = given ?? fixture.writes.flatMap(({ row }) => row ?? []);
  const rows = [...new Set([...linked, ...made])]
    .filter((row) => !row.isDeleted && hasRows(row.collection))
    .slice(0, 6);
  const viewers = rows.map(
    (row): Viewer =>
      () =>
        viewOf(fixture, row),
  );
  if (!call.route.item && call.route.method !== "POST") viewers.push(viewerFor(fixture, call));
  const list = listFilledBy(fixture, call.route);
  const listCall = list && (await fixture.plainCall(list));
  const listed = listCall && (await readList(fixture, listCall));
  // One row's read may raise a counter that another shows, so they are always read together.
  const readAll = async (): Promise<(View | undefined)[]> => {
    const views = [];
    for (const viewer of viewers) views.push(await viewer());
    return views;
  };
  const baselines = await readAll();
  const sent = new Set(leavesOf(call.draft.parts.body).flatMap(([path]) => path));
  return async (countsAll = false) => {
    const views = await readAll();
    let again: typeof views | undefined;
    for (const [index, before] of baselines.entries()) {
      const [old, after] = [before?.fields, views[index]];
      if (!before || !old || !after) continue;
      const [steps, label, { fields }] = [
        [before.exchange, after.exchange],
        after.exchange.route.label,
        after,
      ];
      if (!fields) return { text: `${label} no longer has the row`, steps };
      const changed = changedKeys(old, fields).filter(
        (key) => countsAll || sent.has(key) || isSubstantial(old[key], fields[key]),
      );
      const later = changed.length > 0 ? (again ??= await readAll())[index]?.fields : undefined;
      const keys = changed.filter((key) => isSame(fields[key], later?.[key]));
      if (keys.length > 0) return { text: `${label} shows another ${quoted(keys)}`, steps };
    }
    const now = listed && (await readList(fixture, listCall));
    const added = (now?.items.length ?? 0) - (listed?.items.length ?? 0);
    const failures = (listing: Listing): number =>
      listing.items.filter((item) => !isSubstantial(undefined, item)).length;
    return now && added > 0 && (countsAll || failures(now) === failures(listed))
      ? {
          text: `${listCall.route.label} has a new row`,
          steps: [...listed.exchanges, ...now.exchanges],
        }
      : undefined;
  };
}

/** Sends the GETs that may show a write's rows, since what it has stored may crash them. */
export async function readAround(fixture: Fixture, { route, links, row }: Exchange): Promise<void> {
  const rows = new Map([...fixture.rows, ...(row?.scope ?? [])]);
  const touched = [route.creates, ...links.map((link) => link.row.collection)];
  const own = fixture.fork(rows);
  for (const other of fixture.run.collections.routes) {
    const { method, params, listed, plan } = other;
    const isUnrelated =
      params.length === 0 &&
      listed?.create !== undefined &&
      !rows.has(listed) &&
      !touched.includes(listed);
    if (
      method !== "GET" ||
      plan.events ||
      isUnrelated ||
      !params.every(({ collection }) => rows.has(collection))
    )
      continue;
    const call = await own.plainCall(other);
    if (call) await own.send(call);
  }
}
