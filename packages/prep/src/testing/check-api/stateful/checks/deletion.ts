import { fieldsOf } from "../../../../derive/fields";
import type { Route } from "../collections";
import { changedKeys, type Fields } from "../answers";
import { isItemOf, isRecognizable, isSameRow, withEdits, type Row } from "../exchanges";
import type { Fixture } from "../fixture";
import { readList, type Listing } from "../lists";
import { isVolatile, suggestsHidden } from "../names";
import {
  baselineOf,
  changesSince,
  listAround,
  readAround,
  subjectOf,
  viewIn,
  viewOf,
  type View,
} from "../views";
import { searchesOf } from "./filters";
import { siblingOf } from "./siblings";
import { twinOf } from "./twins";

/** Whether the list's own parameters say that it leaves out a row with these changes, unless it is asked for. */
function hidesChanged({ plan }: Route, before: Fields, after: Fields): boolean {
  const changed = changedKeys(before, after, isVolatile);
  const marks = changed
    .map((key) => `${key} ${JSON.stringify(after[key])}`)
    .join()
    .toLowerCase();
  return fieldsOf(plan.receives.query).some(([name, node]) => {
    const word = /^(?:include|with|show)_?(\w{5})/i.exec(name)?.[1]?.toLowerCase();
    if (word !== undefined) return node.default !== true && marks.includes(word);
    if (node.default === false)
      return suggestsHidden(name) && marks.includes(name.slice(0, 5).toLowerCase());
    return changed.includes(name) && node.default !== undefined && node.default === before[name];
  });
}

/** Deleting a setting brings its default back, which may be the value that it had. */
function mayHaveDefault(row: Row): boolean {
  const { key, create, read } = row.collection;
  const isListed = fieldsOf(create?.plan.receives.params).some(
    ([name, { type }]) => name === key && type === "enum",
  );
  return (
    !isRecognizable(row) &&
    (isListed || read?.plan.responses.every(({ status }) => status !== 404) === true)
  );
}

/** Searches a list for a row's own texts, since a search may forget to leave out deleted rows. */
async function searchFor(
  fixture: Fixture,
  row: Row,
  listing: Listing | undefined,
): Promise<View | undefined> {
  const [plain] = listing?.exchanges ?? [];
  for (const call of plain ? searchesOf(plain, [row]) : []) {
    const view = viewIn(await readList(fixture, call, { maxPages: 1 }), row);
    if (view?.fields) return view;
  }
  return undefined;
}

/** A row that is marked as deleted, and still shown, is no finding. One that is shown as before is. */
export async function checkDeletion(fixture: Fixture, route: Route): Promise<void> {
  const { run } = fixture;
  const call = await fixture.call(route);
  const row = call && subjectOf(call);
  if (!call || !row?.source || row.collection.remove !== route || mayHaveDefault(row)) return;
  // Of the two runs, one has a sibling with the same numbers and dates.
  const twin = fixture.fill === "full" ? (await twinOf(fixture, row.source))?.row : undefined;
  const sibling = twin && !isSameRow(twin, row) ? twin : await siblingOf(fixture, call);
  const [before, siblingBefore] = [
    await baselineOf(() => viewOf(fixture, row)),
    sibling && (await viewOf(fixture, sibling)),
  ];
  const lists = [];
  for (const list of row.collection.lists)
    lists.push({ list, entry: viewIn(await listAround(fixture, row, list), row) });
  const write = await fixture.send(call);
  if (!write.isOk || write.status === 202) return;
  // The lists come first, since reading the row may raise a counter that they show.
  const unchanged: View[] = [];
  for (const { list, entry } of lists) {
    const listing = await listAround(fixture, row, list);
    const now = viewIn(listing, row);
    const found = entry?.fields && !now?.fields && (await searchFor(fixture, row, listing));
    if (found && changedKeys(entry.fields, found.fields ?? {}, isVolatile).length === 0)
      unchanged.push(found);
    if (!entry?.fields || !now?.fields) continue;
    if (changedKeys(entry.fields, now.fields, isVolatile).length === 0) unchanged.push(now);
    else if (hidesChanged(list, entry.fields, now.fields))
      run.report("undeleted", write, `${list.label} still lists the row, unasked.`, [now.exchange]);
  }
  const after = await viewOf(fixture, row);
  const isMarked =
    before && after?.fields && (await changesSince(before, after.fields, isVolatile)).length > 0;
  for (const { exchange } of isMarked
    ? []
    : [...(before && after?.fields ? [after] : []), ...unchanged])
    run.report("undeleted", write, `${exchange.route.label} still has the row, unchanged.`, [
      exchange,
    ]);
  const siblingAfter = sibling && (await viewOf(fixture, sibling));
  if (siblingBefore?.fields && siblingAfter && !siblingAfter.fields)
    run.report(
      "missing",
      write,
      `Another row is gone too, from ${siblingAfter.exchange.route.label}.`,
      [sibling.source, siblingAfter.exchange],
    );
  await readAround(fixture, write);
  // A unique index may still count the deleted row.
  const again = await fixture.send(row.source, row.owner);
  if (
    again.row &&
    sibling &&
    siblingAfter?.fields &&
    isItemOf(sibling, again.row.fields) &&
    !isItemOf(row, again.row.fields)
  )
    run.report(
      "missing",
      again,
      "After a deletion, it gives a new row the id of one that still exists.",
      [write, sibling.source],
      { isCertain: true },
    );
}

/** A deletion by a name or an address, and not by the id, takes the same row under another parent along. */
export async function checkNamesake(fixture: Fixture, route: Route): Promise<void> {
  const call = await fixture.call(route);
  const row = call && subjectOf(call);
  const source = row?.source;
  if (
    !call ||
    !source?.links.some(({ path }) => path[0] === "params") ||
    source.links.some(({ path }) => path[0] === "body")
  )
    return;
  const elsewhere = await fixture.fork(new Map()).call(source.route);
  const twin =
    elsewhere &&
    (await fixture.send(withEdits(elsewhere, [{ path: ["body"], value: source.draft.parts.body }])))
      .row;
  const isApart = twin && !isSameRow(twin, row as Row) && (await viewOf(fixture, twin))?.fields;
  const write = isApart ? await fixture.send(call) : undefined;
  const after = write?.isOk && twin ? await viewOf(fixture, twin) : undefined;
  if (write && after && !after.fields)
    fixture.run.report(
      "missing",
      write,
      "A row with the same values, under another parent, is gone too.",
      [after.exchange],
    );
}
