// Finds rows, lists and ids in answers, whatever envelope they have.
import { isRecord, ownValue } from "@prepkit/types/internal";
import type { Path } from "../edits";
import { isBookkeeping, isIdName, wordsBeforeKey } from "./names";
import { plainName, stemOf, wordsOf } from "../../../derive/words";

export type Fields = Record<string, unknown>;
export type Id = string | number;

export const isId = (value: unknown): value is Id =>
  typeof value === "string" || typeof value === "number";

export const valueAt = (whole: unknown, path: Path): unknown =>
  path.reduce<unknown>((value, step) => ownValue(Object(value) as Fields, String(step)), whole);

/** Every value that is no object or list, with its path. */
export function leavesOf(value: unknown, path: Path = []): [Path, unknown][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leavesOf(item, [...path, index]));
  if (!isRecord(value) || value instanceof Blob) return [[path, value]];
  return Object.entries(value).flatMap(([key, member]) => leavesOf(member, [...path, key]));
}

/** The name of the field at a path. An item of a list has the list's name. */
export const nameAt = (path: Path): string =>
  path.findLast((step) => typeof step === "string") ?? "";

const isEnvelopeKey = (key: string, noun: string): boolean =>
  /^(?:data|results?|items?|payload|records?|rows|entries|resource|content|value|attributes)$/.test(
    key,
  ) || stemOf(key) === noun;

/** The path to the row in a body. */
export function rowPathIn(body: unknown, noun: string): Path {
  if (Array.isArray(body)) return body.length === 1 ? [0] : [];
  if (!isRecord(body) || Object.keys(body).some((key) => plainName(key) === "id")) return [];
  const keys = Object.keys(body).filter((key) => isRecord(body[key]));
  const key =
    keys.find((one) => isEnvelopeKey(one, noun)) ??
    (Object.keys(body).length === 1 ? keys[0] : undefined);
  return key === undefined ? [] : [key, ...rowPathIn(body[key], noun)];
}

export function rowIn(body: unknown, noun: string): Fields | undefined {
  const row = valueAt(body, rowPathIn(body, noun));
  return isRecord(row) ? row : undefined;
}

export function itemsIn(body: unknown, noun: string): unknown[] | undefined {
  if (Array.isArray(body)) return body as unknown[];
  if (!isRecord(body)) return undefined;
  const rank = (key: string): number =>
    Number(isEnvelopeKey(key, noun)) * 2 + Number(Array.isArray(body[key]));
  for (const key of Object.keys(body).sort((a, b) => rank(b) - rank(a))) {
    const items = itemsIn(body[key], noun);
    if (items) return items;
  }
  return undefined;
}

/** The key whose name is the same as `name`, in any spelling, and whose value can be an id. */
export function keyLike(fields: unknown, name: string): string | undefined {
  const wanted = plainName(name).replace(/ids$/, "id");
  return Object.entries(isRecord(fields) ? fields : {}).find(
    ([key, value]) => plainName(key) === wanted && isId(value),
  )?.[0];
}

/** The key of the row that fills a parameter such as `taskId`, `taskSlug` or `task`. */
export function keyFor(fields: Fields, name: string, noun: string): string | undefined {
  const words = wordsOf(name);
  const suffix =
    wordsBeforeKey(name).length < words.length ? (words.at(-1) ?? "").replace(/s$/, "") : "id";
  const own = Object.keys(fields).filter((key) => stemOf(wordsBeforeKey(key).join("")) === noun);
  const isOfOther =
    wordsBeforeKey(name).length > 0 &&
    isIdName(name) &&
    !stemOf(wordsBeforeKey(name).join("")).endsWith(noun);
  const names = [
    ...(plainName(name).startsWith("parent") || (!isOfOther && isIdName(name)) ? [] : [name]),
    suffix,
    ...own.filter((key) => wordsOf(key).at(-1) === suffix),
    ...(suffix === "id" || suffix === "uuid"
      ? ["id", "uuid", "publicId", "slug", "code", "key"]
      : []),
  ];
  return names.map((one) => keyLike(fields, one)).find((key) => key !== undefined);
}

function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).sort().join()}]`;
  if (isRecord(value))
    return `{${Object.keys(value)
      .filter((key) => !isBookkeeping(key))
      .sort()
      .flatMap((key) => (value[key] === null ? [] : `${key}:${canonical(value[key])}`))
      .join()}}`;
  if (typeof value === "string" && /^\d{4}-\d\d-\d\dT/.test(value))
    return `@${String(Math.round(Date.parse(value) / 1000))}`;
  if (typeof value === "string" && /^-?\d{1,12}(?:\.\d+)?$/.test(value))
    return String(Number(value));
  return JSON.stringify(value ?? null);
}

/** Equality that overlooks how a value is written: the order of a list, "1.50" for 1.5, null for an absent field. */
export const isSame = (a: unknown, b: unknown): boolean => canonical(a) === canonical(b);

/** The keys whose values differ, apart from the server's bookkeeping. */
export const changedKeys = (
  before: Fields,
  after: Fields,
  ignores: (key: string) => boolean = isBookkeeping,
): string[] =>
  Object.keys({ ...before, ...after }).filter(
    (key) => !ignores(key) && !isSame(before[key], after[key]),
  );
