// What a PATCH or a PUT does to the fields that it was not sent, and to other rows.
import { isRecord, resolved, type Node } from "@prepkit/types/internal";
import { fieldsOf } from "../../../../derive/fields";
import type { Edit } from "../../edits";
import { isSame, rowPathIn, type Fields } from "../answers";
import type { Route } from "../collections";
import { isValid, withEdits, type Call, type Exchange } from "../exchanges";
import { withFixture, type Fixture } from "../fixture";
import { isBookkeeping, isStatus, isVersion } from "../names";
import {
  baselineOf,
  changesSince,
  quoted,
  readAround,
  viewerFor,
  viewOf,
  type Baseline,
} from "../views";
import { checkAnswer, sentFields } from "./stored";

export function editOf(call: Call, key: string, value: unknown): Edit {
  const noun = (call.route.creates ?? call.route.params.at(-1)?.collection)?.noun ?? "";
  return { path: ["body", ...rowPathIn(call.draft.parts.body, noun), key], value };
}

/** The declared fields of a body, inside its envelope if it has one. */
export function writableBy(route: Route | undefined): Map<string, Node> {
  const own = fieldsOf(route?.plan.receives.body);
  return new Map([...(own.length === 1 ? fieldsOf(own[0]?.[1]) : []), ...own]);
}

/** The call with only this field, and those that it must have. */
export const withOnly = (call: Call, wanted: string | undefined): Call =>
  Object.keys(sentFields(call)).reduce((kept, key) => {
    const next = withEdits(kept, [editOf(call, key, undefined)]);
    return key !== wanted && isValid(next) ? next : kept;
  }, call);

const isEmpty = (value: unknown): boolean =>
  value === undefined ||
  value === null ||
  value === "" ||
  (typeof value === "object" && Object.keys(value).length === 0);

/** One PATCH, and what it did to the fields that it was not sent. */
interface Trial {
  readonly write: Exchange;
  readonly steps: readonly Exchange[];
  /** The field that was sent. Undefined for an empty PATCH. */
  readonly key: string | undefined;
  readonly sent: Fields;
  readonly changed: readonly string[];
  readonly after: Fields;
}

/** A row whose fields all have a value, and the call that changes them. */
async function filledRow(
  fixture: Fixture,
  route: Route,
  fillsFirst: boolean,
): Promise<{ call: Call; before: Baseline; steps: Exchange[] } | undefined> {
  const first = fillsFirst ? await fixture.perform(route) : undefined;
  const call = await fixture.call(route, "full", 1);
  const before = call && (await baselineOf(viewerFor(fixture, call)));
  return before && { call, before, steps: [...(first ? [first] : []), before.exchange] };
}

async function patchOne(
  fixture: Fixture,
  route: Route,
  key: string | undefined,
  fillsFirst: boolean,
): Promise<Trial | undefined> {
  const start = await filledRow(fixture, route, fillsFirst);
  if (!start) return undefined;
  const old = key === undefined ? undefined : start.before.fields[key];
  const flipped = typeof old === "boolean" ? [editOf(start.call, key ?? "", !old)] : [];
  const write = await fixture.send(withOnly(withEdits(start.call, flipped), key));
  const read = write.isOk ? await checkAnswer(fixture, write, start.before) : undefined;
  if (!read?.fields) return undefined;
  await readAround(fixture, write);
  const sent = sentFields(write);
  const changed = (
    await changesSince(
      start.before,
      read.fields,
      (one) =>
        isVersion(one) ||
        (isBookkeeping(one) && (!writableBy(route).has(one) || /updated|modified/i.test(one))),
    )
  ).filter((one) => !(one in sent));
  const isBare = Object.keys(sent).every(isVersion);
  return {
    write,
    key: isBare ? undefined : (key ?? ""),
    sent,
    changed,
    after: read.fields,
    steps: [...start.steps, read.exchange],
  };
}

/**
 * A field may follow another, as a slug follows a title, or a status may be reset by an edit. So a change counts
 * only if the field loses its value for no such reason, or changes whatever is sent.
 */
function unexplained(
  field: string,
  trials: readonly Trial[],
  declared: Node | undefined,
  blank: Fields,
  route: Route,
): Trial | undefined {
  const without = trials.filter(({ sent }) => !(field in sent));
  const changing = without.filter(({ changed }) => changed.includes(field));
  const isReset = ({ after }: Trial): boolean =>
    isEmpty(after[field]) ||
    isSame(after[field], declared?.default) ||
    (field in blank && isSame(after[field], blank[field]));
  const resetting = changing.filter(isReset);
  const bare = changing.find(({ key }) => key === undefined);
  const patchable = writableBy(route);
  if (isStatus(field))
    return patchable.get(field)?.default === undefined
      ? patchable.has(field)
        ? bare
        : undefined
      : changing[0];
  const isFreeText = ({ key = "" }: Trial): boolean =>
    /name|title|description|note|text|body|content|summary|comment/i.test(key);
  return (
    bare ??
    (resetting.length > 1 ? resetting[0] : resetting.find(isFreeText)) ??
    (changing.length === without.length && changing.length > 2 ? changing[0] : undefined)
  );
}

/** Sends each field alone, and then none. */
export async function checkPatch(fixture: Fixture, route: Route): Promise<void> {
  const call = await fixture.call(route);
  if (!call || !isRecord(call.draft.parts.body)) return;
  const [patchable, creatable] = [writableBy(route), writableBy(route.item?.create)];
  const keys = Object.keys(sentFields(call)).filter((key) => !isVersion(key));
  const trials: Trial[] = [];
  for (const fillsFirst of keys.every((key) => creatable.has(key)) ? [false] : [false, true])
    for (const key of [...keys.slice(0, 12), undefined])
      trials.push(
        ...[
          (await withFixture(fixture.run, fixture.caller, "full", (own) =>
            patchOne(own, route, key, fillsFirst),
          )) ?? [],
        ].flat(),
      );
  const lean =
    route.item && (await fixture.fork(new Map(), fixture.caller, "lean").rowOf(route.item));
  const blank = Object.entries((lean && (await viewOf(fixture, lean))?.fields) ?? {}).filter(
    ([key]) => !lean?.source || !(key in sentFields(lean.source)),
  );
  for (const field of new Set(trials.flatMap(({ changed }) => changed))) {
    const declared = patchable.get(field) ?? creatable.get(field);
    if (!declared && !/^created/i.test(field) && !/^(?:id|(?:owner|author|user)_?id)$/i.test(field))
      continue;
    const trial = unexplained(field, trials, declared, Object.fromEntries(blank), route);
    if (trial)
      fixture.run.report(
        "overwritten",
        trial.write,
        `It changed ${quoted([field])}, which was not sent.`,
        trial.steps,
      );
  }
}

/** `if (body.done)` skips a false, a 0 and a null, while it takes any other value. */
export async function checkFalsyValues(fixture: Fixture, route: Route): Promise<void> {
  for (const [key, declared] of writableBy(route)) {
    const { type } = resolved(declared);
    for (const value of [
      ...(type === "boolean" ? [false] : type === "int" || type === "float" ? [0] : []),
      null,
    ]) {
      const full = await fixture.call(route);
      const usual = full && (value === false ? true : sentFields(full)[key]);
      if (
        !full ||
        isVersion(key) ||
        isBookkeeping(key) ||
        isEmpty(usual) ||
        !isValid(withEdits(full, [editOf(full, key, value)]))
      )
        continue;
      const send = async (
        one: unknown,
      ): Promise<{ write: Exchange; stored: unknown; read: Exchange } | undefined> => {
        const call = (await fixture.plainCall(route, "full")) ?? full;
        const write = await fixture.send(withOnly(withEdits(call, [editOf(full, key, one)]), key));
        const read = write.isOk ? await checkAnswer(fixture, write) : undefined;
        return read?.fields && { write, stored: read.fields[key], read: read.exchange };
      };
      const [first, second] = [await send(usual), await send(value)];
      if (second) await readAround(fixture, second.write);
      const isTaken = first && isSame(first.stored, usual) && usual !== 1;
      // A schema may read null as absent, and the handler then never sees it.
      if (
        isTaken &&
        second &&
        isSame(second.stored, usual) &&
        sentFields(second.write, second.write.checkedBody)[key] === value
      )
        fixture.run.report(
          "ignored",
          second.write,
          `It answered ${String(second.write.status)}, and kept the old ${quoted([key])} in place of ${String(value)}.`,
          [first.write, second.read],
        );
    }
  }
}
