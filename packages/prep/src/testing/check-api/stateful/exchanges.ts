// Requests that refer to rows, their answers, and the rows that those create.
import { isRecord } from "@prepkit/types/internal";
import { edited, type Edit, type Path } from "../edits";
import type { Observed } from "../../observed";
import { classifyRequest } from "../target";
import type { Draft, Parts } from "../wire";
import {
  isId,
  keyFor,
  keyLike,
  leavesOf,
  rowPathIn,
  valueAt,
  type Fields,
  type Id,
} from "./answers";
import type { Collection, Route } from "./collections";
import { isIdName, wordsBeforeKey } from "./names";
import { stemOf } from "../../../derive/words";
import { MARKERS } from "./ordinary-values";

export interface Row {
  readonly collection: Collection;
  readonly owner: string;
  readonly fields: Fields;
  /** The request that made it. A row that was there already has none. */
  readonly source?: Exchange;
  /** Where `fields` are in the source's answer. */
  readonly at?: Path;
  /** The id of a row from the option `values`. */
  readonly given?: unknown;
  /** The rows that its own path needs, and itself. */
  readonly scope: Map<Collection, Row>;
  isDeleted?: boolean;
}

/** A place in a request that holds a row's id. */
export interface Link {
  readonly path: Path;
  readonly name: string;
  readonly row: Row;
  readonly value: unknown;
}

/** A request that is ready to be sent. */
export interface Call {
  readonly route: Route;
  readonly draft: Draft;
  readonly links: readonly Link[];
  /** It names a person who may be another caller, and so may give that one access. */
  readonly mayShare?: boolean;
  /** The writes that have brought its rows into the state that it needs. */
  readonly preparations?: readonly Exchange[] | undefined;
}

export interface Exchange extends Call {
  readonly caller: string;
  /** 0 if no answer came. */
  readonly status: number;
  readonly isOk: boolean;
  /** A 4xx that is about this request, unlike a rate limit's. */
  readonly isRefused: boolean;
  readonly answer: Observed | undefined;
  /** The body as the handler got it. */
  readonly checkedBody: unknown;
  /** Its position among all requests. */
  readonly order: number;
  row?: Row | undefined;
}

export const isValid = ({ route, draft }: Call): boolean =>
  classifyRequest(route, draft) === "valid";

/** The call with other values. A link whose place they overwrite is gone. */
export function withEdits(
  { route, draft, links, mayShare, preparations }: Call,
  edits: readonly Edit[],
): Call {
  const parts = edits.reduce<unknown>(edited, draft.parts) as Parts;
  const kept = links.filter(({ path, value }) => valueAt(parts, path) === value);
  return { route, draft: { ...draft, parts }, links: kept, mayShare, preparations };
}

/** A row's id for a field of this name, and where the answer that made the row has it. */
export function idOf(
  row: Row,
  name: string,
): { value: unknown; at?: Path | undefined } | undefined {
  const { fields, collection, source, at, given } = row;
  if (given !== undefined) return { value: given };
  const { params, body } = source?.draft.parts ?? {};
  if (source?.route.method === "PUT") return { value: valueAt(params, [collection.key ?? ""]) };
  const inFields = (key: string | undefined): ReturnType<typeof idOf> =>
    key === undefined ? undefined : { value: fields[key], at: at && [...at, key] };
  const sent = valueAt(body, rowPathIn(body, collection.noun));
  const sentKey = name === collection.key ? keyLike(sent, name) : undefined;
  // After `POST /tasks/:id/labels { labelId }`, the row is known by what was sent.
  if (sentKey !== undefined)
    return inFields(keyLike(fields, name)) ?? { value: valueAt(sent, [sentKey]) };
  const bare = source?.answer?.body;
  const location = source?.answer?.header("location")?.split("/").at(-1);
  const isPlain =
    isIdName(name) || stemOf(name) === collection.noun || wordsBeforeKey(name).length > 0;
  return (
    inFields(keyFor(fields, name, collection.noun)) ??
    (location ? { value: decodeURIComponent(location) } : undefined) ??
    (isId(bare) && bare !== "ok" && isPlain ? { value: bare, at: [] } : undefined)
  );
}

/** Puts a row's id at a place in a call. Undefined if the row has none for it. */
export function withLink(call: Call, path: Path, name: string, row: Row): Call | undefined {
  const id = idOf(row, name)?.value;
  if (id === undefined) return undefined;
  const present = valueAt(call.draft.parts, path);
  const at = Array.isArray(present) ? [...path, 0] : path;
  const sample: unknown = Array.isArray(present) ? present[0] : present;
  const isNumeric = typeof sample === "number" && isId(id) && /^\d{1,15}$/.test(String(id));
  const value = isNumeric ? Number(id) : typeof sample === "string" && isId(id) ? String(id) : id;
  const next = withEdits(call, [{ path, value: Array.isArray(present) ? [value] : value }]);
  const others = next.links.filter((link) => link.path.join() !== at.join());
  return { ...next, links: [...others, { path: at, name, row, value }] };
}

export const markersIn = (value: unknown): string[] =>
  leavesOf(value).flatMap(([, leaf]) =>
    typeof leaf === "string" ? (leaf.toLowerCase().match(MARKERS) ?? []) : [],
  );

/** The row that a successful request has created. */
export function rowMadeBy(source: Exchange, collection: Collection): Row {
  const body = source.answer?.body;
  let at = rowPathIn(body, collection.noun);
  // `POST /orders/:id/items` may answer with the whole order.
  const [key, list] =
    Object.entries(Object(valueAt(body, at)) as Fields).find(
      ([name, value]) =>
        stemOf(name) === collection.noun && Array.isArray(value) && value.some(isRecord),
    ) ?? [];
  if (key !== undefined && Array.isArray(list)) {
    const own = markersIn(source.draft.parts.body);
    const index = list.findIndex((item) => markersIn(item).some((marker) => own.includes(marker)));
    at = [...at, key, index < 0 ? list.length - 1 : index];
  }
  const fields = valueAt(body, at);
  // A parent in the path counts for more than a row that the body refers to.
  const links = [...source.links].sort(
    (a, b) => Number(a.path[0] === "params") - Number(b.path[0] === "params"),
  );
  const scope = new Map(links.flatMap(({ row }) => [...row.scope]));
  const row = {
    collection,
    owner: source.caller,
    fields: isRecord(fields) ? fields : {},
    source,
    at,
    scope,
  };
  scope.set(collection, row);
  return row;
}

/** Whether an item of a list is this row. Undefined if the row has no id by which to tell. */
export function isItemOf(row: Row, item: unknown): boolean | undefined {
  const { key = "id", noun } = row.collection;
  const id = idOf(row, key)?.value as Id | undefined;
  const own = isRecord(item) ? item[keyLike(item, key) ?? keyFor(item, key, noun) ?? ""] : item;
  return id === undefined || !isId(own) ? undefined : String(own) === String(id);
}

/** Whether one row was made under another, by its path or by a required field. */
export function descendsFrom(row: Row, ancestor: Row): boolean {
  return (row.source?.links ?? []).some(
    (link) =>
      isRequired(row.source as Call, link) &&
      (link.row === ancestor || descendsFrom(link.row, ancestor)),
  );
}

const isRequired = (call: Call, { path }: Link): boolean =>
  path[0] === "params" ||
  classifyRequest(
    call.route,
    withEdits(call, [{ path: path.slice(0, 2), value: undefined }]).draft,
  ) !== "valid";

/** A second POST may have merged into the first row, or replaced it. */
export const isSameRow = (a: Row, b: Row): boolean => {
  const [one, other] = [a, b].map((row) => idOf(row, row.collection.key ?? "id")?.value);
  return a === b || (a.collection === b.collection && one !== undefined && one === other);
};

/** A setting that a PUT has made may equal its default, or another caller's. A unique text or a new id cannot. */
export const isRecognizable = ({ source }: Row): boolean =>
  source?.route.method === "POST" || markersIn(source?.draft.parts.body).length > 0;
