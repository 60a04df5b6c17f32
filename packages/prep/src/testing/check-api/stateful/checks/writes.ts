// Sends a write between reads, twice, and after other writes.
import { isId } from "../answers";
import { hasRows, type Collection, type Route } from "../collections";
import { withEdits, type Call, type Exchange, type Link } from "../exchanges";
import type { Fixture } from "../fixture";
import { readList } from "../lists";
import { baselineOf, readAround, viewerFor, watch } from "../views";
import { checkAnswer, checkCreated } from "./stored";

/** Sends a write, and reports it if it is refused and yet changes something. */
export async function sendWatched(fixture: Fixture, call: Call): Promise<Exchange> {
  const changeSince = await watch(fixture, call);
  const earlier = fixture.writes.filter(({ isOk }) => isOk);
  const write = await fixture.send(call);
  const change = write.isRefused && (await changeSince());
  if (change)
    fixture.run.report(
      "refused",
      write,
      `It was refused with ${String(write.status)}, and yet ${change.text}.`,
      [...earlier, ...change.steps],
    );
  return write;
}

export const isCreation = ({ creates, plan }: Route): boolean =>
  creates !== undefined &&
  (hasRows(creates) || plan.responses.some(({ status }) => status === 201));

/** Sends a write that should succeed, and reads what it has stored. */
export async function sendAndRead(
  fixture: Fixture,
  call: Call,
  isOrdinary: boolean,
  readsFirst = true,
): Promise<Exchange> {
  const { route } = call;
  const list = readsFirst && route.creates?.lists[0];
  const listCall = list && (await fixture.plainCall(list));
  const listed = listCall ? await readList(fixture, listCall) : undefined;
  const isUpdate = route.method !== "DELETE" && !(route.creates && hasRows(route.creates));
  const before = readsFirst && isUpdate ? await baselineOf(viewerFor(fixture, call)) : undefined;
  const write = await fixture.send(call);
  if (!write.isOk) return write;
  if (isUpdate) await checkAnswer(fixture, write, before);
  else await checkCreated(fixture, write, isOrdinary, listed);
  await readAround(fixture, write);
  return write;
}

/** An id of the same form that no row has. */
export function unknownIdLike(id: unknown): unknown {
  if (typeof id === "number") return id + 1_000_000;
  if (!isId(id)) return id;
  const text = String(id);
  if (/^\d+$/.test(text)) return String(BigInt(text) + 1_000_000n);
  const other = (char: string): string =>
    /\d/.test(char)
      ? String((Number(char) + 5) % 10)
      : /[b-zB-Z]/.test(char)
        ? /[a-z]/.test(char)
          ? "a"
          : "A"
        : char.replace("a", "b").replace("A", "B");
  return text.slice(0, -4) + text.slice(-4).replace(/./g, other);
}

/** In a list, the unknown id follows a good one, so that half of the work may be done before the refusal. */
function withUnknown(call: Call, { path, value }: Link, replacement = unknownIdLike(value)): Call {
  const at = path.findLastIndex((step) => typeof step === "number");
  if (at < 0) return withEdits(call, [{ path, value: replacement }]);
  const list = path.slice(0, at);
  const items = list.reduce<unknown>(
    (whole, step) => (whole as Record<string, unknown>)[step],
    call.draft.parts,
  ) as unknown[];
  const longer = withEdits(call, [{ path: list, value: [...items, items[Number(path[at])]] }]);
  return withEdits(longer, [{ path: path.with(at, items.length), value: replacement }]);
}

/** Makes each id in the body unknown in turn, repeats it in its list, and points it at the row itself. */
export async function checkReferences(fixture: Fixture, route: Route): Promise<void> {
  for (const { path: place } of await fixture.bodyLinksOf(route)) {
    for (const variant of ["unknown", "repeated", "self"]) {
      const own = variant === "unknown" ? fixture : fixture.fork(new Map());
      const call = await own.call(route);
      const link = call?.links.find(({ path }) => path.join() === place.join());
      if (!link || !call) break;
      const self = call.links.find(
        ({ path, row }) => path[0] === "params" && row.collection === link.row.collection,
      );
      const isInList = link.path.some((step) => typeof step === "number");
      if ((variant === "repeated" && !isInList) || (variant === "self" && !self)) continue;
      const value =
        variant === "unknown" ? undefined : variant === "self" ? self?.value : link.value;
      await readAround(own, await sendWatched(own, withUnknown(call, link, value)));
    }
  }
}

/** The other writes that touch a route's own row, or whose own row it touches. */
export async function relatedWrites(fixture: Fixture, route: Route): Promise<Route[]> {
  const touchedBy = async (one: Route): Promise<(Collection | undefined)[]> => [
    one.params.at(-1)?.collection,
    ...(await fixture.bodyLinksOf(one)).map(({ row }) => row.collection),
  ];
  const own = await touchedBy(route);
  const related: Route[] = [];
  for (const other of fixture.run.collections.routes) {
    if (
      other.method === "GET" ||
      other === route ||
      (other.params.length === 0 && !isCreation(other))
    )
      continue;
    const theirs = await touchedBy(other);
    const isAbove =
      other.method === "DELETE" && route.params.some(({ collection }) => collection === other.item);
    if (
      isAbove ||
      own.some((one) => one && theirs.includes(one)) ||
      (route.creates && theirs.includes(route.creates))
    )
      related.push(other);
  }
  return related;
}

/** Sends one write after another on the same rows. The first may have closed, filled or deleted them. */
export async function checkAfter(fixture: Fixture, earlier: Route, route: Route): Promise<void> {
  // This makes the rows, before the earlier write can hinder that.
  if (!(await fixture.call(route))) return;
  const first = await fixture.perform(earlier);
  if (!first) return;
  await readAround(fixture, first);
  const call = await fixture.plainCall(route, fixture.fill);
  if (call) await readAround(fixture, await sendWatched(fixture, call));
}
