import { fieldsOf } from "../../../../derive/fields";
import type { Route } from "../collections";
import { changedKeys } from "../answers";
import { isItemOf } from "../exchanges";
import type { Fixture } from "../fixture";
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
import { siblingOf } from "./siblings";

/** Whether the list has a flag that asks for deleted rows, which says that it leaves them out otherwise. */
const hidesDeleted = ({ plan }: Route): boolean =>
  fieldsOf(plan.receives.query).some(
    ([name, node]) =>
      /^(?:include|with|show)_?(?:deleted|removed|trashed)$/i.test(name) && node.default !== true,
  );

/** A row that is marked as deleted, and still shown, is no finding. One that is shown as before is. */
export async function checkDeletion(fixture: Fixture, route: Route): Promise<void> {
  const { run } = fixture;
  const call = await fixture.call(route);
  const row = call && subjectOf(call);
  if (!call || !row?.source || row.collection.remove !== route) return;
  const sibling = await siblingOf(fixture, call);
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
    const now = viewIn(await listAround(fixture, row, list), row);
    if (!entry?.fields || !now?.fields) continue;
    if (changedKeys(entry.fields, now.fields).length === 0) unchanged.push(now);
    else if (hidesDeleted(list))
      run.report("undeleted", write, `${list.label} still lists the row, unasked.`, [now.exchange]);
  }
  const after = await viewOf(fixture, row);
  const isMarked = before && after?.fields && (await changesSince(before, after.fields)).length > 0;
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
    );
}
