// Groups an app's routes by what they create, read and change, so that one's answer can fill another's input.
import { resolved, type Node } from "@prepkit/types/internal";
import { parsePath, variantsOf } from "@prepkit/types/internal/api";
import { fieldsOf } from "../../../derive/fields";
import type { RouteCheck } from "../route-check";
import type { Target } from "../target";
import { isIdName, wordsBeforeKey } from "./names";
import { plainName, stemOf } from "../../../derive/words";

/** The rows of one kind, such as the tasks of `/projects/:id/tasks`. */
export interface Collection {
  readonly noun: string;
  readonly shape: string;
  create?: Route;
  read?: Route;
  remove?: Route;
  /** The name of the path parameter that selects one row. */
  key?: string;
  /** The list at its own path comes first. */
  readonly lists: Route[];
}

export interface Route extends Target {
  readonly check: RouteCheck;
  /** The path with stems for its words and ":" for its parameters. */
  readonly shape: string;
  readonly params: { readonly name: string; readonly collection: Collection }[];
  /** The collection of which the path ends in one row. */
  item?: Collection;
  creates?: Collection;
  listed?: Collection;
  /** The GET at the same path. */
  reader?: Route | undefined;
}

function segmentsOf(path: string): string[] {
  const text = (variantsOf(parsePath(path))[0] ?? [])
    .map((token) => (token.kind === "text" ? token.text : `/:${token.name}/`))
    .join("");
  return text.split("/").filter(Boolean);
}

const isParam = (segment: string | undefined): boolean => segment?.startsWith(":") === true;
const shapeOf = (segments: readonly string[]): string =>
  segments.map((one) => (isParam(one) ? ":" : stemOf(one))).join("/");

/** `/tasks/create` and `/tasks/list` belong to `/tasks`. */
const withoutVerb = (segments: string[]): string[] =>
  /^(?:create|new|add|list|all)$/.test(segments.at(-1) ?? "") && !isParam(segments.at(-2))
    ? segments.slice(0, -1)
    : segments;

export const successBodyOf = ({ plan }: Target): Node | undefined =>
  plan.responses.find(({ status, kind }) => status < 300 && kind === "json")?.body;

/** Whether a body is a list of rows, or an envelope of one. A row that has a list inside is neither. */
function isList(given: Node | undefined, depth = 0): boolean {
  const node = given && resolved(given);
  if (node?.type === "array") return true;
  const fields = fieldsOf(node);
  return (
    depth < 2 &&
    !fields.some(([key]) => /^(?:id|uuid|slug|name)$/.test(plainName(key))) &&
    fields.some(([, field]) => isList(field, depth + 1))
  );
}

/** A PUT creates rows if it may answer 201, or if the caller names them. */
const mayUpsert = ({ plan, params }: Route): boolean =>
  plan.responses.some(({ status }) => status === 201) || !isIdName(params.at(-1)?.name ?? "id");

export class Collections {
  readonly routes: readonly Route[];
  readonly all: Collection[] = [];

  constructor(checks: ReadonlyMap<Target, RouteCheck>) {
    this.routes = [...checks].map(([target, check]) => ({
      ...target,
      check,
      shape: shapeOf(segmentsOf(target.path)),
      params: [],
    }));
    for (const route of this.routes) this.addCreator(route);
    for (const route of this.routes) this.addList(route);
    for (const route of this.routes) this.addParams(route);
  }

  private add(segments: readonly string[], noun = stemOf(segments.at(-1) ?? "")): Collection {
    const collection = { noun, shape: shapeOf(segments), lists: [] };
    this.all.push(collection);
    return collection;
  }

  private addCreator(route: Route): void {
    const segments = withoutVerb(segmentsOf(route.path));
    if (route.method !== "POST" || isParam(segments.at(-1))) return;
    route.creates = Object.assign(this.add(segments), { create: route });
  }

  private addList(route: Route): void {
    const segments = withoutVerb(segmentsOf(route.path));
    const body = successBodyOf(route);
    if (route.method !== "GET" || isParam(segments.at(-1)) || (body && !isList(body))) return;
    const collection = (route.listed = this.at(segments) ?? this.add(segments));
    if (collection.shape === shapeOf(segments)) collection.lists.unshift(route);
    else collection.lists.push(route);
  }

  private addParams(route: Route): void {
    const segments = segmentsOf(route.path);
    for (const [index, segment] of segments.entries()) {
      if (!isParam(segment)) continue;
      const [before, name] = [segments.slice(0, index), segment.slice(1)];
      const collection =
        this.at(before) ??
        this.named(wordsBeforeKey(name), route.shape) ??
        this.add(before, isParam(before.at(-1)) ? stemOf(name) : undefined);
      route.params.push({ name, collection });
      if (index === segments.length - 1) route.item = collection;
    }
    route.reader = this.routes.find(
      ({ method, shape }) => method === "GET" && shape === route.shape,
    );
    const { item, method } = route;
    if (!item) return;
    const isOwn = route.shape === `${item.shape}/:`;
    if (isOwn || item.key === undefined) item.key = route.params.at(-1)?.name;
    // `DELETE /tasks/:id/labels/:labelId` takes a label off a task, and leaves the label.
    const isDirect = isOwn || route.params.length === 1;
    if (method === "GET" && (isOwn || (isDirect && !item.read))) item.read = route;
    if (method === "DELETE" && (isOwn || (isDirect && !item.remove))) item.remove = route;
    if (method === "PUT" && !item.create && mayUpsert(route))
      route.creates = Object.assign(item, { create: route });
  }

  /** The collection at a path, or else one with the path's last word as its noun. */
  private at(segments: readonly string[]): Collection | undefined {
    const [shape, last = ":"] = [shapeOf(segments), segments.at(-1)];
    return (
      this.all.find((one) => one.shape === shape) ??
      (isParam(last) ? undefined : this.named([last], shape))
    );
  }

  /** The collection whose noun ends these words. Of several, it is the one under the same parents, or the topmost. */
  private named(
    words: readonly string[],
    shape: string,
    except?: Collection,
  ): Collection | undefined {
    const isBeside = (one: Collection): number =>
      Number(shape.startsWith(one.shape.replace(/[^/]*$/, "")));
    for (const start of words.keys()) {
      const noun = stemOf(words.slice(start).join(""));
      const [best] = this.all
        .filter((one) => one.noun === noun && one !== except)
        .sort((a, b) => isBeside(b) - isBeside(a) || a.shape.length - b.shape.length);
      if (best) return best;
    }
    return undefined;
  }

  /** The collection to which a field of a body or a query refers, such as `projectId`. */
  referredTo(route: Route, name: string): Collection | undefined {
    const words = wordsBeforeKey(name);
    const own = route.creates ?? route.item;
    if (words.join() === "parent") return own;
    // In `POST /files/archive { ids }`, they are files.
    if (words.length === 0 && isIdName(name)) {
      if (route.creates && hasRows(route.creates)) return undefined;
      const nouns = segmentsOf(route.path)
        .filter((one) => !isParam(one))
        .reverse();
      return (
        route.item ??
        nouns.map((noun) => this.named([noun], route.shape, route.creates)).find(Boolean)
      );
    }
    const other =
      this.named(words, route.shape, route.creates) ??
      this.all.find(
        (one) => one !== own && words.length === 0 && one.key === name && name === "sku",
      );
    // `roomNumber` is a room's own field, and `blockingTaskId` refers to another task.
    if (other && other !== own) return isIdName(name) || hasRows(other) ? other : undefined;
    const mayBeOwn = isIdName(name) && (words.length > 1 || !route.creates);
    return mayBeOwn ? this.named(words, route.shape) : undefined;
  }
}

/** False for an action such as `POST /tasks/:id/archive`, which only looks like a creation. */
export const hasRows = ({ key, lists }: Collection): boolean =>
  key !== undefined || lists.length > 0;
