// A page of a made-up list. The list has a fixed set of rows, so that its pages agree with each other.
import { isRecord, resolved, type Node } from "@prepkit/types/internal";
import { fieldsOf } from "../derive/fields";
import { ENVELOPE, firstPageOf, type Paging } from "../derive/paging";
import { seedOf } from "../derive/samples/random";
import { boundOf } from "../derive/samples/scalars";
import { plainName } from "../derive/words";
import { echoed, fits, fitting, shapeOf, wantedOf, type Wanted } from "./echo";

type Fields = Record<string, unknown>;

/** A made-up envelope, and the keys that lead to its list. */
interface Envelope {
  readonly node: Node;
  readonly sample: unknown;
  readonly path: readonly string[] | undefined;
}

interface Asked {
  readonly paging: Paging;
  /** The query and the body. */
  readonly sent: Fields;
  readonly params: Fields;
  readonly seed: number;
}

interface Page {
  readonly items: unknown[];
  readonly total: number;
  readonly start: number;
  readonly size: number;
}

/** A list whose rows are longer than this, as JSON, stays short. */
const MAX_ROW_LENGTH = 4000;

/** What a row must have to pass a filter, such as `{ in: [1, 2] }` or `{ gte: 5 }`. */
function passing(filter: unknown, index: number): unknown {
  if (Array.isArray(filter)) return filter[index % filter.length];
  if (!isRecord(filter)) return filter;
  const { eq, in: among, gte, lte, gt, lt, contains, isNull } = filter;
  const beside = typeof gt === "number" ? gt + 1 : typeof lt === "number" ? lt - 1 : undefined;
  return isNull === true ? null : (eq ?? passing(among, index) ?? gte ?? lte ?? beside ?? contains);
}

/** Made-up ids may repeat, which a front end's list does not bear. */
function distinctId(row: Node, made: unknown, index: number): unknown {
  const field = new Map(fieldsOf(shapeOf(row, made))).get("id");
  const id = isRecord(made) ? made.id : undefined;
  if (typeof id === "number") return Math.max(1, Math.ceil(boundOf(field?.min) ?? 1)) + index;
  return field?.type === "string" && !field.format
    ? `${String(id)}${String(index + 1)}`
    : undefined;
}

function startOf({ paging, sent }: Asked, size: number, total: number): number {
  const [offset = 0, page, cursor] = [paging.offset, paging.page, paging.cursor].map(
    (one) => one && sent[one.name],
  );
  // A cursor that the mock has not given leads to the last row.
  if (cursor !== undefined) return Number.isInteger(Number(cursor)) ? Number(cursor) : total - 1;
  return Number(offset) + (page === undefined ? 0 : (Number(page) - firstPageOf(paging)) * size);
}

/** Puts the rows into their envelope, and makes its other fields agree with them. */
function filled({ node, sample, path }: Envelope, page: Page, asked: Wanted): unknown {
  if (path?.length === 0) return page.items;
  if (!isRecord(sample)) return sample;
  const [envelope, fields] = [echoed(node, sample, asked) as Fields, fieldsOf(node)];
  const { items, total, start, size } = page;
  const end = start + items.length;
  const hasTotal = fields.some(([key]) => ENVELOPE.total.test(plainName(key)));
  const values: [RegExp, ...unknown[]][] = [
    [ENVELOPE.total, total],
    [/^count$/, hasTotal ? items.length : total],
    [ENVELOPE.hasMore, end < total],
    [ENVELOPE.pageCount, Math.ceil(total / Math.max(1, size))],
    [ENVELOPE.next, ...(end < total ? [String(end), end] : [null])],
  ];
  const entries = fields.map(([key, field]): [string, unknown] => {
    const [pattern, ...choices] = values.find(([one]) => one.test(plainName(key))) ?? [];
    const at = choices.findIndex((one) => fits(field, one));
    // A cursor that cannot be a position would lead to the same page for ever.
    if (pattern === ENVELOPE.next && field.optional && (at < 0 || end >= total))
      return [key, undefined];
    const inner = {
      node: field,
      sample: envelope[key],
      path: path?.[0] === key ? path.slice(1) : undefined,
    };
    return [key, at < 0 ? filled(inner, page, asked) : choices[at]];
  });
  return { ...envelope, ...Object.fromEntries(entries) };
}

export function madeUpPage(
  envelope: Envelope,
  asked: Asked,
  sample: (node: Node, seed: number) => unknown,
): unknown {
  const list = resolved(
    (envelope.path ?? []).reduce(
      (part, key) => new Map(fieldsOf(part)).get(key) ?? part,
      envelope.node,
    ),
  );
  if (list.type !== "array") return envelope.sample;
  const { paging, sent, params } = asked;
  const own = ["sort", "order", ...Object.values(paging).map(({ name }) => name)];
  const { filter, filters, where, ...plain } = Object.fromEntries(
    Object.entries(sent).filter(([name]) => !own.includes(name)),
  );
  const conditions = wantedOf(plain, filter, filters, where, params);
  const seed = seedOf(JSON.stringify([...conditions]), asked.seed);
  const rowAt = (index: number): unknown => {
    const wanted = new Map([...conditions].map(([name, value]) => [name, passing(value, index)]));
    const row = fitting(list.items, wanted);
    const made = sample(row, seed + index);
    return echoed(
      row,
      made,
      wanted.has("id") ? wanted : wanted.set("id", distinctId(row, made, index)),
    );
  };
  const usual = Math.min(Number(paging.limit?.node.default ?? 20), 50);
  const canStep = paging.cursor ?? paging.page ?? paging.offset;
  const isLong =
    (canStep ?? paging.limit) &&
    !list.unique &&
    JSON.stringify(rowAt(0) ?? null).length < MAX_ROW_LENGTH;
  const ids = conditions.get("id");
  const total =
    ids === undefined
      ? isLong
        ? Math.max(usual, 20) + 7
        : 2
      : [isRecord(ids) ? ids.in : ids].flat().length;
  const size = Math.max(
    0,
    Math.min(
      Number((paging.limit && sent[paging.limit.name]) ?? usual),
      boundOf(list.max) ?? Infinity,
    ),
  );
  const start = Math.max(0, startOf(asked, size, total));
  const items = Array.from({ length: Math.max(0, Math.min(size, total - start)) }, (_, index) =>
    rowAt(start + index),
  );
  if (!fits({ ...list, items: { type: "/" } }, items)) return envelope.sample;
  const page = filled(
    envelope,
    { items, total, start, size },
    wantedOf(sent, { limit: size, perPage: size, pageSize: size, offset: start }),
  );
  // A client follows `next` by the cursor, and would not get further without one.
  return isRecord(page) && !paging.cursor && new Map(fieldsOf(envelope.node)).get("next")?.optional
    ? { ...page, next: undefined }
    : page;
}
