// The body of a made-up success: a row or a page that agrees with the request.
import { isRecord, resolved, toWire, type Node } from "@prepkit/types/internal";
import { parametersOf, parsePath, type Route } from "@prepkit/types/internal/api";
import type { Request } from "express";
import { fieldsOf } from "../derive/fields";
import { ENVELOPE, firstPageOf, pagingIn } from "../derive/paging";
import { sampleOf } from "../derive/samples/sample";
import { boundOf } from "../derive/samples/scalars";
import { plainName, stemOf } from "../derive/words";
import { believable } from "./believable";
import { echoed, fits, wantedOf, type Wanted } from "./echo";

type Fields = Record<string, unknown>;

/** A list whose rows are longer than this, as JSON, stays short. */
const MAX_ROW_LENGTH = 4000;

export const seedOf = (text: string, seed: number): number =>
  Buffer.from(text).reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, seed);

const isEnvelope = (node: Node): boolean =>
  !fieldsOf(node).some(([key]) => /^(?:id|uuid|slug|name|title)$/.test(plainName(key)));

/** The keys that lead to the list of a page. A row that has a list inside is no page. */
function listPathIn(given: Node, depth = 0): string[] | undefined {
  const node = resolved(given);
  if (node.type === "array") return [];
  const fields = depth < 2 && isEnvelope(node) ? fieldsOf(node) : [];
  const paths = fields.flatMap(([key, field]) => {
    const path = listPathIn(field, depth + 1);
    return path ? [[key, ...path]] : [];
  });
  return paths.find(([key = ""]) => /^(?:data|items|results?|rows|records)$/.test(key)) ?? paths[0];
}

/** The checked values of a part as they are on the wire. A file has no such form. */
const sentIn = (part: unknown): Fields =>
  Object.fromEntries(
    Object.entries(isRecord(part) ? part : {}).flatMap(([key, value]) =>
      value === undefined || value instanceof Blob ? [] : [[key, toWire(value)]],
    ),
  );

/** What a row must have to pass a filter, such as `{ in: [1, 2] }` or `{ gte: 5 }`. */
function passing(filter: unknown, index: number): unknown {
  if (Array.isArray(filter)) return filter[index % filter.length];
  if (!isRecord(filter)) return filter;
  const { eq, in: among, gte, lte, gt, lt, contains, isNull } = filter;
  const beside = typeof gt === "number" ? gt + 1 : typeof lt === "number" ? lt - 1 : undefined;
  return isNull === true ? null : (eq ?? passing(among, index) ?? gte ?? lte ?? beside ?? contains);
}

export class AnswerMaker {
  private readonly route: Route;
  private readonly req: Request;
  private readonly baseSeed: number;
  /** The path's last word, which says what its rows are. */
  private readonly noun: string;

  constructor(route: Route, req: Request, baseSeed: number) {
    this.route = route;
    this.req = req;
    this.baseSeed = baseSeed;
    this.noun = route.path.split("/").findLast((segment) => /^\w/.test(segment)) ?? "";
  }

  body(node: Node, turn = 0): unknown {
    const seed = seedOf(this.req.originalUrl, this.baseSeed) + turn;
    const path = this.route.method === "get" && !node.examples ? listPathIn(node) : undefined;
    const sample = this.sample(node, seed);
    return path
      ? this.page(node, sample, path)
      : this.row(node, sample, wantedOf(sentIn(this.req.query), this.sentBody(), this.params()));
  }

  private sample(node: Node, seed: number): unknown {
    return sampleOf(node, { direction: "output", seed, name: this.noun, suggest: believable });
  }

  /** The body's fields, and those inside an envelope such as `{ user: { … } }`. */
  private sentBody(): Fields {
    const body = sentIn(this.req.body);
    const [only, other] = Object.values(body);
    return isRecord(only) && other === undefined ? { ...only, ...body } : body;
  }

  /** In `/projects/:id/tasks/:taskId`, the first is a task's `projectId` and the last its `id`. */
  private params(): Fields {
    const sent = sentIn(this.req.params);
    const segments = this.route.path.split("/");
    const entries = parametersOf(parsePath(this.route.path)).flatMap(
      ({ name }): [string, unknown][] => {
        const index = segments.findIndex((segment) => segment.replace(/[{}]/g, "") === `:${name}`);
        const noun = (segments[index - 1] ?? "").replace(/ies$/, "y").replace(/s$/, "");
        const isOwn =
          stemOf(noun) === stemOf(this.noun) ||
          (!/^(?:get|post)$/.test(this.route.method) &&
            name === "id" &&
            index === segments.length - 2);
        const suffix = /(?:id|slug|code|key)(?=s?$)/i.exec(name)?.[0];
        const names = isOwn ? [name, suffix ?? name] : [name === "id" ? `${noun}Id` : name];
        return names.map((one) => [one, sent[name]]);
      },
    );
    return Object.fromEntries(entries);
  }

  /** The values go into the row, which may be inside an envelope. */
  private row(node: Node, sample: unknown, wanted: Wanted, depth = 0): unknown {
    const row = echoed(node, sample, wanted);
    if (!isRecord(row) || depth > 1 || !isEnvelope(node)) return row;
    const inner = fieldsOf(node).filter(
      ([key]) =>
        isRecord(row[key]) && (!wanted.has(plainName(key)) || stemOf(key) === stemOf(this.noun)),
    );
    return {
      ...row,
      ...Object.fromEntries(
        inner.map(([key, field]) => [key, this.row(field, row[key], wanted, depth + 1)]),
      ),
    };
  }

  private page(node: Node, sample: unknown, path: readonly string[]): unknown {
    const list = resolved(
      path.reduce((part, key) => new Map(fieldsOf(part)).get(key) ?? part, node),
    );
    if (list.type !== "array") return sample;
    const paging = pagingIn(this.route.receives.query);
    const query = sentIn(this.req.query);
    const [limit, offset, page, cursor] = (["limit", "offset", "page", "cursor"] as const).map(
      (role) => {
        const name = paging[role]?.name ?? "";
        const value = query[name];
        Reflect.deleteProperty(query, name);
        return value;
      },
    );
    const { filter, filters, where, sort: _sort, order: _order, ...plain } = query;
    const conditions = wantedOf(plain, filter, filters, where, this.params());
    // Every page of one list has the same seed, so a row is the same on whichever page it comes.
    const seed = seedOf(this.req.path + JSON.stringify([...conditions]), this.baseSeed);
    const rowAt = (index: number): unknown => {
      const own = new Map([...conditions].map(([name, value]) => [name, passing(value, index)]));
      const made = this.sample(list.items, seed + index);
      const isNumbered = isRecord(made) && typeof made.id === "number";
      return echoed(
        list.items,
        made,
        isNumbered && !own.has("id") ? own.set("id", index + 1) : own,
      );
    };
    const ids = conditions.get("id");
    const isPaged = paging.limit ?? paging.cursor ?? paging.page ?? paging.offset;
    const usual = Math.min(Number(paging.limit?.node.default ?? 20), 50);
    const isLong =
      isPaged && !list.unique && JSON.stringify(rowAt(0) ?? null).length < MAX_ROW_LENGTH;
    const total =
      ids === undefined
        ? isLong
          ? Math.max(usual, 20) + 7
          : 2
        : isRecord(ids)
          ? [ids.in].flat().length
          : [ids].flat().length;
    const size = Math.max(0, Math.min(Number(limit ?? usual), boundOf(list.max) ?? Infinity));
    const fromCursor =
      cursor === undefined
        ? undefined
        : Number(/^\d+$/.test(String(cursor as string)) ? cursor : total - 1);
    const start = Math.max(
      0,
      fromCursor ??
        Number(offset ?? 0) +
          (page === undefined ? 0 : (Number(page) - firstPageOf(paging)) * size),
    );
    const items = Array.from({ length: Math.max(0, Math.min(size, total - start)) }, (_, index) =>
      rowAt(start + index),
    );
    const end = start + items.length;
    const facts = {
      total,
      size,
      hasMore: end < total,
      next: paging.cursor && end < total ? end : undefined,
      count: items.length,
    };
    const asked = wantedOf(sentIn(this.req.query), {
      limit: size,
      perPage: size,
      pageSize: size,
      offset: start,
    });
    return fits({ ...list, items: { type: "/" } }, items)
      ? withPage(node, sample, path, items, facts, asked)
      : sample;
  }
}

interface PageFacts {
  readonly total: number;
  readonly size: number;
  readonly count: number;
  readonly hasMore: boolean;
  readonly next: number | undefined;
}

/** Puts the rows into their envelope, and makes its other fields agree with them. */
function withPage(
  node: Node,
  sample: unknown,
  path: readonly string[] | undefined,
  items: unknown[],
  facts: PageFacts,
  asked: Wanted,
): unknown {
  if (path?.length === 0) return items;
  if (!isRecord(sample)) return sample;
  const envelope = echoed(node, sample, asked) as Fields;
  const { total, size, count, hasMore, next } = facts;
  const entries = fieldsOf(node).map(([key, field]): [string, unknown] => {
    const name = plainName(key);
    const choices = [
      ...(ENVELOPE.total.test(name) ? [total] : []),
      ...(name === "count" ? [count] : []),
      ...(ENVELOPE.hasMore.test(name) ? [hasMore] : []),
      ...(ENVELOPE.pageCount.test(name) ? [Math.ceil(total / Math.max(1, size))] : []),
      ...(ENVELOPE.next.test(name) ? (next === undefined ? [null] : [String(next), next]) : []),
    ];
    if (ENVELOPE.next.test(name) && next === undefined && field.optional) return [key, undefined];
    const at = choices.findIndex((one) => fits(field, one));
    return [
      key,
      at < 0
        ? withPage(
            field,
            envelope[key],
            path?.[0] === key ? path.slice(1) : undefined,
            items,
            facts,
            asked,
          )
        : choices[at],
    ];
  });
  return { ...envelope, ...Object.fromEntries(entries) };
}
