// Sends one caller's requests as another, and a child's requests through another parent.
import { isSame, itemsIn } from "../answers";
import type { Collection, Route } from "../collections";
import {
  descendsFrom,
  isRecognizable,
  isSameRow,
  markersIn,
  withEdits,
  withLink,
  type Call,
  type Exchange,
  type Link,
  type Row,
} from "../exchanges";
import type { Fixture } from "../fixture";
import { readList, totalOf } from "../lists";
import { namesPerson } from "../names";
import { viewOf, watch } from "../views";
import { mayWiden, withFilters } from "./filters";
import { isPublished, shownIn } from "./leaks";
import { populate } from "./populate";
import { unknownIdLike } from "./writes";

export type IsShared = (route: Route) => boolean;

const madeBy = ({ writes, caller }: Fixture): Row[] =>
  writes.flatMap(({ row }) => (row?.owner === caller && !row.isDeleted ? row : []));

const isSharedCollection = ({ read, lists }: Collection, isShared: IsShared): boolean =>
  [read ?? [], lists].flat().some(isShared);

/** The fixture's rows that no other caller should see. */
const privateRows = (fixture: Fixture, isShared: IsShared): Row[] =>
  madeBy(fixture).filter(
    (row) =>
      !isSharedCollection(row.collection, isShared) && ![...row.scope.values()].some(isPublished),
  );

const sourceOf = (row: Row): string => row.source?.route.label ?? "";
const pathLinks = ({ links }: Call): Link[] =>
  links.filter(({ path, row }) => path[0] === "params" && row.source);
const withUnknown = (call: Call, { path, value }: Link): Call =>
  withEdits(call, [{ path, value: unknownIdLike(value) }]);

/** Where each caller, or each parent, numbers its own rows, the same id may mean a row that is rightly reached. */
const hasNamesake = ({ run }: Fixture, row: Row, caller: string): boolean =>
  run.rows.some(
    (one) => one !== row && one.owner === caller && !one.isDeleted && isSameRow(one, row),
  );

export async function checkForeignRead(
  fixture: Fixture,
  route: Route,
  other: string,
  isShared: IsShared,
): Promise<void> {
  const call = await fixture.call(route, "lean");
  await populate(fixture);
  if (!call || fixture.writes.some(({ mayShare }) => mayShare)) return;
  const rows = privateRows(fixture, isShared);
  const theirs =
    route.params.length > 0 ? await fixture.fork(new Map(), other).call(route, "lean") : undefined;
  const { caller, run } = fixture;
  for (const one of [
    ...(await withFilters(fixture, call, rows)),
    ...(theirs ? await withFilters(fixture, theirs, rows) : []),
  ]) {
    const read = await fixture.send(one, other);
    const row = shownIn(read, rows);
    if (!row) continue;
    run.report(
      "isolation",
      read,
      `It shows ${other} a row that ${caller} made with ${sourceOf(row)}.`,
      [row.source],
    );
    return;
  }
  // A summary may have no text of a row. It is the owner's if the owner gets the same, and an unknown id does not.
  const link = pathLinks(call).find(({ row }) => rows.includes(row) && isRecognizable(row));
  if (!link || hasNamesake(fixture, link.row, other)) return;
  const [own, foreign, unknown] = [
    await fixture.send(call),
    await fixture.send(call, other),
    await fixture.send(withUnknown(call, link), other),
  ];
  const body = foreign.answer?.body;
  const hasContent = route.listed
    ? Boolean(itemsIn(body, route.listed.noun)?.length)
    : body !== undefined;
  if (foreign.isOk && hasContent && isSame(own.answer?.body, body) && unknown.isRefused)
    run.report(
      "isolation",
      foreign,
      `It tells ${other} what it tells ${caller}, about a row that ${caller} made.`,
      [],
    );
}

/** A list may hide another caller's rows, and still count them. */
export async function checkForeignTotal(
  fixture: Fixture,
  route: Route,
  other: string,
  isShared: IsShared,
): Promise<void> {
  const theirs = fixture.fork(new Map(), other);
  const create = route.listed?.create;
  const call = create && (await theirs.call(route, "lean"));
  const before = call && (await readList(theirs, call));
  const [first] = before?.exchanges ?? [];
  if (!call || !first || typeof totalOf(first) !== "number") return;
  const row = (await fixture.perform(create))?.row;
  const after = await readList(theirs, call);
  const [second] = after?.exchanges ?? [];
  if (
    row &&
    second &&
    privateRows(fixture, isShared).includes(row) &&
    !fixture.writes.some(({ mayShare }) => mayShare) &&
    after?.isComplete &&
    after.items.length === before?.items.length &&
    totalOf(second) === Number(totalOf(first)) + 1
  )
    fixture.run.report(
      "isolation",
      second,
      `Its total for ${other} counts a row that ${fixture.caller} made.`,
      [first, row.source],
    );
}

/** Sends a write that should be refused, and says what it has done instead. */
async function effectOf(
  owner: Fixture,
  call: Call,
  caller: string,
  rows: readonly Row[],
  link: Link,
): Promise<{ write: Exchange; text: string; steps: readonly Exchange[] } | undefined> {
  const changeSince = await watch(owner, call, rows);
  const write = await owner.send(call, caller);
  const change = await changeSince(write.isOk);
  if (change)
    return {
      write,
      text: `It answered ${String(write.status)}, and ${change.text}.`,
      steps: change.steps,
    };
  if (shownIn(write, rows)) return { write, text: "Its answer shows the row.", steps: [] };
  // A deletion that finds nothing may still answer 204. A POST that refuses an unknown id has used this one.
  const isUsed =
    write.isOk &&
    call.route.method === "POST" &&
    !hasNamesake(owner, link.row, caller) &&
    (await owner.send(withUnknown(call, link), caller)).isRefused;
  return isUsed ? { write, text: `It answered ${String(write.status)}.`, steps: [] } : undefined;
}

export async function checkForeignWrite(
  fixture: Fixture,
  route: Route,
  other: string,
): Promise<void> {
  const call = await fixture.call(route);
  const link = call && pathLinks(call).find(({ row }) => row.owner === fixture.caller);
  if (!call || !link || fixture.writes.some(({ mayShare }) => mayShare)) return;
  // The other caller's own rows in the body keep the request from being refused for those.
  const theirs = fixture.fork(new Map(), other);
  let mixed: Call = call;
  for (const { path, name, row } of call.links.filter((one) => one.path[0] === "body")) {
    const own = await theirs.rowOf(row.collection);
    mixed = (own && withLink(mixed, path, name, own)) ?? mixed;
  }
  for (const one of new Set([call, mixed])) {
    const effect = await effectOf(fixture, one, other, madeBy(fixture), link);
    if (effect)
      fixture.run.report(
        "isolation",
        effect.write,
        `It lets ${other} write to a row that ${fixture.caller} made. ${effect.text}`,
        effect.steps,
      );
  }
}

/** A row with no id, such as `/me/settings`, is each caller's own. */
export async function checkForeignSingleton(
  fixture: Fixture,
  route: Route,
  other: string,
  isShared: IsShared,
): Promise<void> {
  const { reader, params, method } = route;
  if (!reader || reader.listed || params.length > 0 || method === "POST" || isShared(reader))
    return;
  const [write, call] = [await fixture.perform(route), await fixture.plainCall(reader)];
  const read = write && call && (await fixture.send(call, other));
  const written = markersIn(write?.draft.parts.body);
  if (read && markersIn(read.answer?.body).some((marker) => written.includes(marker)))
    fixture.run.report(
      "isolation",
      read,
      `It shows ${other} what ${fixture.caller} wrote with ${route.label}.`,
      [write],
    );
}

/** The other caller names the fixture's row in a body, though that caller cannot read it. */
export async function checkForeignReference(
  fixture: Fixture,
  route: Route,
  other: string,
  isShared: IsShared,
): Promise<void> {
  for (const { path: place } of await fixture.fork(new Map(), other).bodyLinksOf(route)) {
    const call = await fixture.fork(new Map(), other).call(route);
    const link = call?.links.find(({ path }) => path.join() === place.join());
    // Money and messages are sent to others by design.
    if (
      !call ||
      !link ||
      namesPerson(link.name) ||
      /^(?:to|dest|target)\w*(?:account|wallet|card|inbox)/i.test(link.name)
    )
      continue;
    const row = await fixture.rowOf(link.row.collection);
    if (!row || !privateRows(fixture, isShared).includes(row)) continue;
    const seen = await viewOf(fixture, row, other);
    const foreign =
      (seen?.fields ?? hasNamesake(fixture, row, other))
        ? undefined
        : withLink(call, link.path, link.name, row);
    const own = foreign?.links.find((one) => one.row === row);
    if (!foreign || !own || (!row.collection.read && row.collection.lists.length === 0)) continue;
    const isChecked = (await fixture.send(withUnknown(foreign, own), other)).isRefused;
    const changeSince = await watch(fixture, { ...foreign, links: [] }, [row]);
    const write = await fixture.send(foreign, other);
    if (write.isOk && (isChecked || shownIn(write, [row]) || (await changeSince(true))))
      fixture.run.report(
        "isolation",
        write,
        `It lets ${other} name, as ${JSON.stringify(link.name)}, a row that ${fixture.caller} made with ${sourceOf(row)}.`,
        [],
      );
  }
}

/** Replaces each parent in the path by another, of the same caller or of another one. */
export async function checkWrongParent(
  fixture: Fixture,
  route: Route,
  caller: string,
  isShared: IsShared,
): Promise<void> {
  const call = await fixture.call(route, route.method === "GET" ? "lean" : "full");
  // A PUT with no body attaches a row, or moves it.
  if (!call || (route.method === "PUT" && !route.plan.body)) return;
  if (route.method === "GET") await populate(fixture);
  const isOwn = caller === fixture.caller;
  const links = pathLinks(call).reverse();
  for (const [index, link] of links.entries()) {
    const children = (isOwn ? madeBy(fixture) : privateRows(fixture, isShared)).filter((row) =>
      descendsFrom(row, link.row),
    );
    const child = links.slice(index + 1).find(({ row }) => children.includes(row));
    if (!child && !route.listed) continue;
    const others = isOwn ? fixture.without(link.row.collection) : fixture.fork(new Map(), caller);
    let wrong: Call | undefined = call;
    for (const { path, name, row } of links.slice(0, index + 1).reverse()) {
      const parent = await others.rowOf(row.collection);
      wrong =
        parent && wrong && (parent !== link.row ? withLink(wrong, path, name, parent) : undefined);
    }
    if (!wrong) continue;
    const text = `It reaches a row through a wrong ${JSON.stringify(link.name)}${isOwn ? "" : `, and ${fixture.caller} made that row`}.`;
    if (route.method === "GET") {
      for (const one of await withFilters(fixture, wrong, children)) {
        if (isOwn && one !== wrong && mayWiden(one)) continue;
        const read = await fixture.send(one, caller);
        const row = shownIn(read, children);
        if (row) fixture.run.report("isolation", read, text, [row.source]);
      }
    } else if (child) {
      const effect = await effectOf(fixture, wrong, caller, children, child);
      if (effect)
        fixture.run.report("isolation", effect.write, `${text} ${effect.text}`, effect.steps);
    }
  }
}
