// What a write does with another row of the same collection beside it.
import { changedKeys, isSame } from "../answers";
import type { Route } from "../collections";
import { isSameRow, isValid, withEdits, type Call, type Exchange, type Row } from "../exchanges";
import type { Fixture } from "../fixture";
import { isIdName, isStatus, isVersion, suggestsHidden } from "../names";
import { baselineOf, quoted, subjectOf, viewOf } from "../views";
import { sentFields } from "./stored";
import { editOf, withOnly, writableBy } from "./updates";
import { sendWatched } from "./writes";

const MAX_FIELDS = 8;

/** A second row under the same parents as a call's own. */
export async function siblingOf(fixture: Fixture, call: Call): Promise<Row | undefined> {
  const row = subjectOf(call);
  const sibling = row?.source && (await fixture.without(row.collection).rowOf(row.collection));
  return row && sibling?.source && !isSameRow(sibling, row) ? sibling : undefined;
}

/** Whether a new row is refused for having this value alone. */
async function isUnique(
  fixture: Fixture,
  { collection }: Row,
  key: string,
  value: unknown,
): Promise<Exchange | undefined> {
  const call = collection.create && (await fixture.without(collection).call(collection.create));
  const taken =
    call && key in sentFields(call)
      ? await fixture.send(withEdits(call, [editOf(call, key, value)]))
      : undefined;
  return call && taken?.status === 409 && (await fixture.send(call)).isOk ? taken : undefined;
}

/** Gives a row the other's value of a field, which a unique field must refuse whole, and then its own value again. */
async function checkClash(
  fixture: Fixture,
  route: Route,
  sibling: Row,
  key: string,
  value: unknown,
): Promise<void> {
  const next = (): Promise<Call | undefined> => fixture.plainCall(route, "full");
  const call = await next();
  const clash = call && withEdits(call, [editOf(call, key, value)]);
  if (!clash || !isValid(clash)) return;
  const write = await sendWatched(fixture, clash);
  if (typeof value !== "string" || isStatus(key)) return;
  const row = subjectOf(clash);
  if (write.isOk && row && isSame((await viewOf(fixture, row))?.fields?.[key], value)) {
    const refusal = await isUnique(fixture, sibling, key, value);
    if (refusal)
      fixture.run.report(
        "duplicate",
        write,
        `It gives a row the ${quoted([key])} of another, which ${refusal.route.label} refuses.`,
        [sibling.source, refusal],
      );
  }
  const fresh =
    write.status === 409 && !isIdName(key) && writableBy(route).get(key)?.type !== "enum"
      ? await next()
      : undefined;
  const first = fresh && (await fixture.send(withOnly(fresh, key)));
  const same = first?.isOk ? await next() : undefined;
  const second =
    first &&
    same &&
    (await fixture.send(
      withOnly(withEdits(same, [editOf(same, key, sentFields(first)[key])]), key),
    ));
  const last = second?.status === 409 ? await next() : undefined;
  if (second && last && (await fixture.send(withOnly(last, key))).isOk)
    fixture.run.report(
      "duplicate",
      second,
      `It refuses a row's own ${quoted([key])} as a duplicate.`,
      [first],
    );
}

export async function checkBesideSibling(fixture: Fixture, route: Route): Promise<void> {
  const call = await fixture.call(route, "full", 1);
  const sibling = call && (await siblingOf(fixture, call));
  const before = sibling && (await baselineOf(() => viewOf(fixture, sibling)));
  if (!call || !before) return;
  // A value that the other row has already would show nothing.
  const others = [...writableBy(route)].flatMap(([key, node]) => {
    const options =
      node.type === "enum" ? node.options : node.type === "boolean" ? [true, false] : [];
    const value = options.find(
      (one) =>
        one !== before.fields[key] &&
        !(one === true ? suggestsHidden(key) : suggestsHidden(String(one))),
    );
    return value !== undefined && sentFields(call)[key] === before.fields[key]
      ? editOf(call, key, value)
      : [];
  });
  const varied = await fixture.send(withEdits(call, others));
  const write = varied.isOk ? varied : await fixture.send(call);
  const sent = sentFields(write);
  const after = await viewOf(fixture, sibling);
  // A position or a flag such as `isDefault` may depend on the other rows, but does not become the same as theirs.
  const keys = changedKeys(before.fields, after?.fields ?? before.fields).filter(
    (key) => key in sent && !isIdName(key) && isSame(after?.fields?.[key], sent[key]),
  );
  if (keys.length > 0)
    fixture.run.report("overwritten", write, `It changed ${quoted(keys)} of another row too.`, [
      before.exchange,
      after?.exchange,
    ]);
  const taken = { ...before.fields, ...(sibling.source && sentFields(sibling.source)) };
  for (const key of Object.keys(sent).slice(0, MAX_FIELDS))
    if (key in taken && typeof taken[key] !== "boolean" && !isVersion(key))
      await checkClash(fixture, route, sibling, key, taken[key]);
}
