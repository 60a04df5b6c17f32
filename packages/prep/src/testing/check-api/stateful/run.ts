import { isRecord, ownValue } from "@prepkit/types/internal";
import type { AnyFinding } from "../options";
import { ANONYMOUS, type CheckContext } from "../route-check";
import { isId, rowIn, type Fields } from "./answers";
import type { Collections, Route } from "./collections";
import { rowMadeBy, type Call, type Exchange, type Row } from "./exchanges";
import { plainName } from "../../../derive/words";
import { OrdinaryValues } from "./ordinary-values";
import type { Strategy } from "./strategies";

/** A finding, with the requests that show it. */
export interface Evidence extends Pick<AnyFinding, "kind" | "message" | "caller"> {
  readonly route: Route;
  readonly steps: readonly Exchange[];
  /** It counts without a second try: no clock can have caused it, and it may spoil the rows for one. */
  readonly isCertain?: boolean;
}

const PROFILE = /(?:^|\/)(?:m|selv|whoami|profil|current)$/;
export const isProfile = ({ method, shape, params }: Route): boolean =>
  method === "GET" && params.length === 0 && PROFILE.test(shape);

/** What all stateful checks of one app share. */
export class Run {
  readonly collections: Collections;
  readonly context: CheckContext;
  /** The callers who make rows. */
  readonly callers: readonly string[];
  readonly ordinary: OrdinaryValues;
  /** What has made a route succeed, by caller and route. Undefined if nothing has. */
  readonly strategies: Map<string, Strategy | undefined> = new Map();
  /** The strategies that are being sought. */
  readonly searches: Set<string> = new Set();
  /** The rows that were made and not deleted. One is used again where no other can be made. */
  readonly rows: Row[] = [];
  /** What answers have told of each caller, such as an id. */
  readonly profiles: Map<string, Fields> = new Map();
  /** What the present scenario has found. */
  evidence: Evidence[] = [];
  private readonly values: Readonly<Fields>;
  private readonly hanging = new Set<Route>();
  /** For each list that has worked, the writes since then. One of them may have stored what crashes it. */
  private readonly writesSince = new Map<Route, Exchange[]>();
  private sentCount = 0;

  constructor(collections: Collections, context: CheckContext, values: Readonly<Fields>) {
    this.collections = collections;
    this.context = context;
    this.values = values;
    const named = [...context.callers.keys()].filter((name) => name !== ANONYMOUS);
    this.callers = named.length > 0 ? named : [ANONYMOUS];
    this.ordinary = new OrdinaryValues(context.seed);
  }

  /** What the option `values` has for a field of a route. */
  valuesFor({ label }: Route, name: string): unknown[] {
    const own = ownValue(this.values, label);
    return [
      (isRecord(own) ? ownValue(own, name) : undefined) ?? ownValue(this.values, name) ?? [],
    ].flat();
  }

  /** `earlier` are the writes that a crash may depend on. */
  async send(call: Call, caller: string, earlier: readonly Exchange[]): Promise<Exchange> {
    const { route, draft, links, mayShare, preparations } = call;
    const order = this.sentCount++;
    // After a hang, each further request might also wait for the whole timeout.
    const { outcome, fault } = this.hanging.has(route) ? {} : await route.check.send(draft, caller);
    const isOwn = outcome?.context?.plan === route.plan || outcome?.context === undefined;
    const status = (isOwn ? outcome?.answer?.status : undefined) ?? 0;
    const exchange: Exchange = {
      ...{ route, draft, links, mayShare, preparations, caller, order, status },
      isOk: status >= 200 && status < 300,
      isRefused: status >= 400 && status < 500 && status !== 429,
      answer: outcome?.answer,
      checkedBody: outcome?.context?.state.input.body,
    };
    if (fault)
      this.evidence.push({
        ...fault,
        route,
        caller,
        steps: [...(this.writesSince.get(route) ?? []), ...earlier, exchange],
      });
    if (fault?.kind === "hang") this.hanging.add(route);
    if (exchange.isOk) this.note(exchange);
    return exchange;
  }

  private note(exchange: Exchange): void {
    const { route, caller, links, answer, draft } = exchange;
    if (route.method !== "GET")
      for (const writes of this.writesSince.values()) writes.push(exchange);
    else if (links.length === 0) this.writesSince.set(route, []);
    if (route.creates) this.rows.push((exchange.row = rowMadeBy(exchange, route.creates)));
    if (route.method === "DELETE" && route.item?.remove === route)
      for (const { row, path } of links)
        if (path[0] === "params" && row.collection === route.item) row.isDeleted = true;
    if (isProfile(route)) this.profiles.set(caller, rowIn(answer?.body, "user") ?? {});
    const [, id] =
      Object.entries(exchange.row?.fields ?? {}).find(
        ([key]) =>
          /^(?:(?:owner|user|author|creator)(?:id)?|createdby(?:id)?)$/.test(plainName(key)) &&
          !(key in Object(draft.parts.body)),
      ) ?? [];
    if (isId(id) && !this.profiles.has(caller)) this.profiles.set(caller, { id });
  }

  /** Records a finding on the route of `blamed`. */
  report(
    kind: Evidence["kind"],
    blamed: Exchange,
    message: string,
    steps: readonly (Exchange | undefined)[],
    { isCertain = false }: Pick<Evidence, "isCertain"> = {},
  ): void {
    const { route, caller } = blamed;
    this.evidence.push({
      kind,
      route,
      caller,
      message,
      isCertain,
      steps: [blamed, ...steps.flatMap((one) => one ?? [])],
    });
  }
}
