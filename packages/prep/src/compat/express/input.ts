import { isRecord, resolved, type Node } from "@prepkit/types/internal";
import type { Request } from "express";
import type { HttpError } from "../../serve/outcomes/outcomes";
import type { Stage } from "../../serve/pipeline/stage";
import { input } from "../../serve/pipeline/stages/input";
import { hasBody } from "../../serve/request/bytes";
import { setQuery } from "../../serve/request/hidden-classes";
import { Input } from "../../serve/request/input";
import type { InputPlan } from "../../serve/request/input-plan";
import type { TextSource } from "../../serve/request/parts";
import { belongsTo, queryChanges, textSourceOf, urlOfParsedQuery, urlWith } from "./request-text";

function declares(query: Node, key: string): boolean {
  const target = resolved(query);
  return target.type === "object" && Object.keys(target.keys).some((name) => belongsTo(key, name));
}

/**
 * The keys that middleware has been seen to add, by the query's schema. If a caller sends such a key with the
 * very value that the middleware sets, nothing else shows that it is the app's.
 */
const knownAdditions = new WeakMap<Node, Set<string>>();
const MAX_ADDITIONS = 100;

/** The undeclared keys that middleware has set. They are the app's own, such as a tenant that narrows a search. */
function additionsTo(req: Request, query: Node, changed: readonly string[]): object | undefined {
  const known = knownAdditions.get(query) ?? new Set<string>();
  if (changed.length + known.size === 0) return undefined;
  const sent = [...new URLSearchParams(req.url.replace(/^[^?]*/, "")).keys()];
  for (const name of changed)
    if (known.size < MAX_ADDITIONS && !sent.some((key) => key.includes(name))) known.add(name);
  knownAdditions.set(query, known);
  return Object.fromEntries(
    Object.entries(req.query).filter(
      ([name]) => (known.has(name) || changed.includes(name)) && !declares(query, name),
    ),
  );
}

/** The input of a wrapped handler. What the route does not declare stays as Express and earlier middleware gave it. */
export class WrappedInput extends Input {
  private readonly req: Request;
  private readonly givenParams: Request["params"];
  private readonly givenQuery: unknown;
  private givenBody: unknown;
  private readonly readsParsedQuery: boolean;
  addedQuery: object | undefined;

  /** `readsParsedQuery` is for a handler that keeps Express's `req.query`, which then is what must be checked. */
  constructor(req: Request, readsParsedQuery = false) {
    super();
    this.req = req;
    this.readsParsedQuery = readsParsedQuery;
    this.givenParams = req.params;
    this.givenQuery = Object.hasOwn(req, "query") ? req.query : undefined;
    this.givenBody = req.body;
  }

  override check(
    plans: readonly InputPlan[],
    _source: TextSource,
    body: unknown,
    awaits?: boolean,
  ): HttpError | undefined {
    const { req, givenBody } = this;
    const query = plans.find(({ part }) => part === "query")?.node;
    const changes = query ? queryChanges(req) : [];
    this.addedQuery =
      query &&
      additionsTo(
        req,
        query,
        changes.map(([name]) => name),
      );
    const url = query && this.readsParsedQuery ? urlOfParsedQuery(req) : urlWith(req, changes);
    const isFilledIn = !hasBody(req) && isRecord(givenBody) && Object.keys(givenBody).length > 0;
    // The stream is used up, so a later route can only have the body from here.
    if (body !== undefined && hasBody(req)) this.givenBody ??= body;
    return super.check(plans, textSourceOf(req, url), isFilledIn ? givenBody : body, awaits);
  }

  /** The checked value of a declared part, as the handler gets it. */
  checked(part: InputPlan["part"]): unknown {
    if (part === "params") return { ...this.givenParams, ...(this.params as object) };
    return part === "query" && this.addedQuery
      ? { ...(this.query as object), ...this.addedQuery }
      : this[part];
  }

  override assignTo(req: Request, declaresBody: boolean): void {
    const target = req as { params: unknown; body: unknown; valid?: unknown; _body?: boolean };
    if (this.params !== undefined) target.params = this.checked("params");
    if (this.query !== undefined) setQuery(req, this.checked("query"));
    target.body = declaresBody ? this.body : this.givenBody;
    // By this flag, the parsers of Express 4 know that the body is read.
    if (declaresBody) target._body = true;
    if (this.headers ?? this.cookies)
      target.valid = { headers: this.headers ?? {}, cookies: this.cookies ?? {} };
  }

  /** Undoes `assignTo`, for a request that goes on to another route. Express sets `params` for each. */
  restore(): void {
    const { req } = this;
    if (req.body === this.body) req.body = this.givenBody;
    if (this.query === undefined) return;
    if (this.givenQuery === undefined) Reflect.deleteProperty(req, "query");
    else setQuery(req, this.givenQuery);
  }
}

export const wrappedInput: Stage = {
  name: input.name,
  run(state, runner) {
    state.input = new WrappedInput(state.req);
    return input.run(state, runner);
  },
};
