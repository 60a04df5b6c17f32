// What the deletion of a parent means for the rows below it.
import { hasRows, type Route } from "../collections";
import { descendsFrom, withEdits } from "../exchanges";
import type { Fixture } from "../fixture";
import { namesPerson } from "../names";
import { subjectOf, viewOf } from "../views";
import { shownIn } from "./leaks";
import { populate } from "./populate";
import { siblingOf } from "./siblings";
import { unknownIdLike } from "./writes";

/** Once a parent is not found, no path through it should lead to its children. */
export async function checkChildren(parent: Fixture, route: Route): Promise<void> {
  const { item, params } = route;
  const readers = parent.run.collections.routes.filter(
    (one) =>
      one.item?.read === one &&
      one.params.length === params.length + 1 &&
      one.params.at(-2)?.collection === item,
  );
  for (const reader of item?.remove === route ? readers : []) {
    const fixture = parent.fork(new Map());
    const read = await fixture.call(reader);
    const [row, child] = [item && fixture.rows.get(item), read && subjectOf(read)];
    const write =
      row?.source && child && descendsFrom(child, row) ? await fixture.perform(route) : undefined;
    if (!write || !row || !read || write.status === 202) continue;
    const list = child?.collection.lists[0];
    const listCall = list && (await fixture.plainCall(list));
    const views = [
      (await viewOf(fixture, row))?.exchange,
      listCall && (await fixture.send(listCall)),
    ];
    const [gone, after] = [views.find((one) => one?.status === 404), await fixture.send(read)];
    if (gone && after.isOk && child && shownIn(after, [child]))
      fixture.run.report(
        "undeleted",
        write,
        `${gone.route.label} is then a 404, and yet ${reader.label} still has its row.`,
        [gone, after],
      );
  }
}

/** A deletion may take the row's own children along, and not those of another row. */
export async function checkOthersChildren(fixture: Fixture, route: Route): Promise<void> {
  const call = route.item?.remove === route ? await fixture.call(route) : undefined;
  const [row, sibling] = [call && subjectOf(call), call && (await siblingOf(fixture, call))];
  if (!call || !row || !sibling) return;
  const beside = fixture.fork(sibling.scope);
  await populate(beside);
  const children = [];
  for (const child of beside.rows.values())
    if (descendsFrom(child, sibling) && !descendsFrom(child, row))
      if ((await viewOf(fixture, child))?.fields) children.push(child);
  const write = children.length > 0 ? await fixture.send(call) : undefined;
  for (const child of write?.isOk ? children : []) {
    const after = await viewOf(fixture, child);
    if (write && after && !after.fields)
      fixture.run.report(
        "missing",
        write,
        `A row under another parent is gone too, from ${after.exchange.route.label}.`,
        [child.source, after.exchange],
      );
  }
}

/** A creation that refuses an unknown parent should also refuse one that is deleted and not found. */
export async function checkDeletedParent(first: Fixture, route: Route): Promise<void> {
  if (!route.creates || !hasRows(route.creates)) return;
  for (const index of (await first.call(route))?.links.keys() ?? []) {
    const fixture = first.fork(new Map());
    const call = await fixture.call(route);
    const link = call?.links[index];
    const remove = link?.row.source && link.row.collection.remove;
    if (!call || !link || !remove || namesPerson(link.name)) continue;
    const { row, path, value } = link;
    const deletion = await fixture.fork(row.scope, row.owner).perform(remove);
    const gone = deletion?.status === 202 ? undefined : deletion && (await viewOf(fixture, row));
    if (gone?.exchange.status !== 404) continue;
    const unknown = await fixture.send(withEdits(call, [{ path, value: unknownIdLike(value) }]));
    const write = unknown.isRefused ? await fixture.send(call) : undefined;
    if (write?.isOk)
      fixture.run.report(
        "undeleted",
        write,
        `It takes a deleted row as ${JSON.stringify(link.name)}, for which ${gone.exchange.route.label} is a 404.`,
        [deletion, gone.exchange],
      );
  }
}
