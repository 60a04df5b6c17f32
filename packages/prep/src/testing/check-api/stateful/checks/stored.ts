// After a write that succeeded: is the row there, and is it as the answer said?
import { isRecord } from "@prepkit/types/internal";
import { fieldsOf } from "../../../../derive/fields";
import { isPublic } from "../../../../derive/access-text";
import { isSame, leavesOf, nameAt, rowIn, type Fields } from "../answers";
import type { Route } from "../collections";
import { idOf, isItemOf, withEdits, type Call, type Exchange, type Row } from "../exchanges";
import type { Fixture } from "../fixture";
import { readList, type Listing } from "../lists";
import {
  isBookkeeping,
  isSecret,
  isStatus,
  namesPerson,
  suggestsActive,
  suggestsPublic,
  suggestsUnlisted,
} from "../names";
import {
  listAround,
  quoted,
  subjectOf,
  viewerFor,
  viewIn,
  viewOf,
  type Baseline,
  type View,
} from "../views";

/** The fields of a body, which may be in an envelope such as `{ task: { … } }`. */
export const sentFields = ({ route, draft }: Call, body: unknown = draft.parts.body): Fields =>
  (Array.isArray(body)
    ? undefined
    : rowIn(body, (route.creates ?? route.params.at(-1)?.collection)?.noun ?? "")) ?? {};

/** A field that the read declares counts even when it is absent. */
function declaredKeys({ plan }: Route): string[] {
  const keysOf = (node: Parameters<typeof fieldsOf>[0], depth: number): string[] =>
    fieldsOf(node).flatMap(([key, field]) =>
      field.onDemand || field.permission
        ? []
        : [key, ...(depth < 1 ? keysOf(field, depth + 1) : [])],
    );
  return plan.responses
    .filter(({ status }) => status < 300)
    .flatMap(({ body }) => keysOf(body?.type === "array" ? body.items : body, 0));
}

/** Reports the fields of a write's answer that the next read contradicts. */
function compareWithRead(
  fixture: Fixture,
  write: Exchange,
  answered: Fields,
  read: View,
  before?: Baseline,
): void {
  const [sent, { fields: stored = {}, exchange }] = [sentFields(write), read];
  const declared = exchange.route.listed ? [] : declaredKeys(exchange.route);
  const isMasked = (key: string): boolean => isSecret(key) || /[*•…]/.test(String(stored[key]));
  const wasLost = (key: string): boolean =>
    before !== undefined && key in stored && isSame(before.fields[key], stored[key]);
  const keys = Object.keys(answered).filter(
    (key) =>
      (key in sent || wasLost(key)) &&
      (key in stored || declared.includes(key)) &&
      !isBookkeeping(key) &&
      !isMasked(key) &&
      // A list may have a summary of a long text, and either may have only the ids of related rows.
      !(
        exchange.route.listed &&
        typeof stored[key] === "string" &&
        String(answered[key]).length > 40
      ) &&
      leavesOf(answered[key]).every(
        ([path]) => path.length < 2 || !(key in stored) || wasLost(key),
      ) &&
      !isSame(answered[key], stored[key]),
  );
  if (keys.length > 0)
    fixture.run.report(
      "contradicted",
      write,
      `${exchange.route.label} then shows another ${quoted(keys)} than its answer did.`,
      [exchange],
    );
}

/** For an update or an action, whose answer is the row that it has changed. */
export async function checkAnswer(
  fixture: Fixture,
  write: Exchange,
  before?: Baseline,
): Promise<View | undefined> {
  const [row, after] = [subjectOf(write), await viewerFor(fixture, write)()];
  const answered = rowIn(write.answer?.body, row?.collection.noun ?? "");
  if (!answered || !after?.fields || write.status === 202) return after;
  const { fields } = after;
  const isSameShape = Object.keys(answered).every(
    (key) => key in fields || declaredKeys(after.exchange.route).includes(key),
  );
  const isSameRow =
    write.route.reader === after.exchange.route ||
    write.route.item !== undefined ||
    (isSameShape && row && isItemOf(row, answered));
  if (isSameRow) compareWithRead(fixture, write, answered, after, before);
  return after;
}

/** Whether the row has a state, such as a draft's, for which a read may leave it out. */
const mayBeHidden = (fields: Fields): boolean =>
  leavesOf(fields).some(([path, value]) => {
    const name = nameAt(path);
    if (typeof value === "string")
      return (isStatus(name) || /visib/i.test(name)) && suggestsUnlisted(value);
    return value === true
      ? suggestsUnlisted(name)
      : value === false && (suggestsActive(name) || suggestsPublic(name));
  });

/** Anybody may sign up or leave a message, and somebody else then reads it. */
const isForOthers = ({ route, draft }: Exchange, reader: Route): boolean =>
  (isPublic(route.plan.rule.access) && !isPublic(reader.plan.rule.access)) ||
  leavesOf(draft.parts.body).some(
    ([path]) =>
      /^to$|recipient|receiver/i.test(nameAt(path)) || (reader.listed && namesPerson(nameAt(path))),
  );

/** A filter's default may leave the row out, so each of its other values is tried. */
async function isInAnyFilter(
  fixture: Fixture,
  row: Row,
  { exchanges: [first] }: Listing,
): Promise<boolean> {
  for (const [name, node] of fieldsOf(first?.route.plan.receives.query)) {
    if (/^(?:date|iso)/.test(node.type) || /date|from|since|day|month/i.test(name)) return true;
    const values =
      node.type === "enum" ? node.options : node.type === "boolean" ? [true, false] : [];
    for (const value of /sort|order|dir/i.test(name) ? [] : values.slice(0, 8)) {
      const listing = await readList(
        fixture,
        withEdits(first as Exchange, [{ path: ["query", name], value }]),
      );
      if (viewIn(listing, row)?.fields) return true;
    }
  }
  return false;
}

/**
 * `listed` is the row's list from before its creation. With `isOrdinary`, nothing in the request suggests that
 * the row should be out of sight.
 */
export async function checkCreated(
  fixture: Fixture,
  write: Exchange,
  isOrdinary: boolean,
  listed?: Listing,
): Promise<void> {
  const { row } = write;
  if (!row || write.status === 202 || idOf(row, row.collection.key ?? "id") === undefined) return;
  const {
    read,
    lists: [list],
    shape,
  } = row.collection;
  const isExpected = isOrdinary && !mayBeHidden({ ...sentFields(write), ...row.fields });
  const view = await viewOf(fixture, row);
  if (view?.fields) compareWithRead(fixture, write, row.fields, view);
  else if (
    view &&
    read &&
    isOrdinary &&
    !isForOthers(write, read) &&
    (isExpected || !isPublic(read.plan.rule.access))
  )
    fixture.run.report(
      "missing",
      write,
      `The row that it created is missing: ${read.label} answered ${String(view.exchange.status)}.`,
      [view.exchange],
    );
  if (
    !listed ||
    list?.shape !== shape ||
    !isExpected ||
    isForOthers(write, list) ||
    (read && !view?.fields)
  )
    return;
  const listing = await listAround(fixture, row, list);
  const inList = viewIn(listing, row);
  if (
    !listing ||
    !inList ||
    inList.fields ||
    listing.items.length > listed.items.length ||
    !listing.items.every(isRecord)
  )
    return;
  if (!(await isInAnyFilter(fixture, row, listing)))
    fixture.run.report("missing", write, `The row that it created is missing from ${list.label}.`, [
      ...listed.exchanges.slice(0, 1),
      ...listing.exchanges,
    ]);
}
