import { pathBelow } from "./base-path";
import type { RouteDescription } from "./description";
import { NameScope } from "../definition/names";
import { parsePath, variantsOf, type FlatToken } from "./route-path";

type Named = Pick<RouteDescription, "method" | "path" | "name">;

/** `order-item` becomes `OrderItem`. Letters and digits of any script stay; the rest separates words. */
export function pascalCase(text: string): string {
  const words = text.replace(/['’]/g, "").split(/[^\p{ID_Continue}]|_/u);
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
}

function camelCase(text: string): string {
  return pascalCase(text).replace(/^./u, (first) => first.toLowerCase());
}

interface Segment {
  readonly name: string;
  /** The segment as written, to tell `order-item` from `order_item`. */
  readonly raw: string;
  readonly isParameter: boolean;
}

function segmentOf(tokens: readonly FlatToken[]): Segment {
  const words = tokens
    .map((token) => (token.kind === "text" ? token.text : ` by ${token.name} `))
    .join("");
  return {
    name: camelCase(words) || "_",
    raw: words.trim(),
    isParameter: tokens.every(({ kind }) => kind !== "text"),
  };
}

function segmentsOf(path: string): Segment[] {
  const groups: FlatToken[][] = [[]];
  for (const token of variantsOf(parsePath(path))[0] ?? []) {
    const texts = token.kind === "text" ? token.text.split("/") : undefined;
    if (!texts) groups.at(-1)?.push(token);
    texts?.forEach((text, index) => {
      if (index > 0) groups.push([]);
      if (text !== "") groups.at(-1)?.push({ kind: "text", text });
    });
  }
  const segments = groups.filter((group) => group.length > 0).map(segmentOf);
  const [first, second] = segments;
  if (first?.raw !== "v" || !second || !/^\d+$/.test(second.raw)) return segments;
  const version = `v${second.raw}`;
  return [
    ...(second.raw === "1" ? [] : [{ name: version, raw: version, isParameter: false }]),
    ...segments.slice(2),
  ];
}

/** A route's candidate names, shortest first. The next one is tried while another route has the same name. */
function candidatesOf({ method, path, name }: Named, base: string): string[][] {
  if (name !== undefined) return [name.split(".")];
  const segments = segmentsOf(pathBelow(base, path) ?? path);
  const lastText = segments.findLastIndex(({ isParameter }) => !isParameter);
  const short = segments.filter(({ isParameter }, index) => !isParameter || index > lastText);
  const spelled = segments.map(({ name }) => name);
  const literal = segments.map(({ name, raw, isParameter }) => (isParameter ? name : raw));
  // The last candidate keeps the base path, to tell /api/health from /health.
  const whole = base === "" ? [] : [segmentsOf(path).map(({ name }) => name)];
  return [short.map(({ name }) => name), spelled, literal, ...whole].map((names) => [
    ...names,
    method,
  ]);
}

/**
 * The keys that lead to each route in an SDK: `GET /v/1/user/:userId/info` is `["user", "info", "get"]`.
 * The result does not depend on the order of the routes.
 */
export function nameRoutes(routes: readonly Named[], base = ""): string[][] {
  const entries = routes.map((route) => ({
    route,
    candidates: candidatesOf(route, base),
    level: 0,
  }));
  const keysOf = ({ candidates, level }: (typeof entries)[number]): string[] =>
    candidates[level] ?? [];
  const groupByName = (): (typeof entries)[] => {
    const groups = new Map<string, typeof entries>();
    for (const entry of entries) {
      const key = JSON.stringify(keysOf(entry));
      groups
        .set(key, groups.get(key) ?? [])
        .get(key)
        ?.push(entry);
    }
    return [...groups.values()].filter((group) => group.length > 1);
  };
  for (let isMoving = true; isMoving;) {
    const movers = groupByName().flatMap((group) => {
      const movable = group.filter(({ level, candidates }) => level + 1 < candidates.length);
      const lowest = Math.min(...movable.map(({ level }) => level));
      return movable.filter(({ level }) => level === lowest);
    });
    for (const entry of movers) entry.level++;
    isMoving = movers.length > 0;
  }
  const names = new Map(entries.map((entry) => [entry, keysOf(entry)]));
  for (const group of groupByName()) {
    const scope = new NameScope();
    for (const entry of group.sort((a, b) =>
      precedence(a.route).localeCompare(precedence(b.route), "en"),
    )) {
      const keys = keysOf(entry);
      names.set(entry, [...keys.slice(0, -1), scope.claim(keys.at(-1) ?? "")]);
    }
  }
  return entries.map((entry) => names.get(entry) ?? []);
}

/**
 * The sort key for routes whose names still collide: an explicit name first, then `/v/1/` paths. All but the
 * first get a number.
 */
function precedence({ name, path, method }: Named): string {
  return `${name === undefined ? "1" : "0"}${path.startsWith("/v/1/") ? "0" : "1"} ${path} ${method}`;
}

/** One identifier for each route, unique among them: `getUserInfo`. */
export function identifyRoutes(routes: readonly Named[], names: readonly string[][]): string[] {
  const scope = new NameScope();
  const wanted = names.map((keys, index) => {
    const words =
      routes[index]?.name === undefined ? [...keys.slice(-1), ...keys.slice(0, -1)] : keys;
    return {
      index,
      id: camelCase(words.join(" ")).replace(/^(?!\p{ID_Start})/u, "route"),
      order: JSON.stringify(keys),
    };
  });
  const ids: string[] = [];
  for (const { index, id } of wanted.sort((a, b) => (a.order < b.order ? -1 : 1)))
    ids[index] = scope.claim(id);
  return ids;
}
