import { isRecord, toWire } from "@prepkit/types/internal";
import type { Path } from "../edits";
import { isId, itemsIn, keyLike, leavesOf, nameAt, rowIn } from "./answers";
import type { Collection, Route } from "./collections";
import {
  isItemOf,
  isValid,
  withEdits,
  withLink,
  type Call,
  type Exchange,
  type Link,
  type Row,
} from "./exchanges";
import { isIdName, isVersion, namesPerson, wordsBeforeKey } from "./names";
import { plainName, stemOf } from "../../../derive/words";
import type { Run } from "./run";
import { knownStrategy, strategyFor, type Fill, type Strategy } from "./strategies";

const CREATE_ATTEMPTS = 4;
/** How many rows may wait for each other's creation. It ends a cycle of references. */
const MAX_NESTING = 8;

/** Fills `pin` from the `pickupPin` of a row that the request refers to, and an amount from what is due. */
function withCopy(call: Call, path: Path): Call | undefined {
  const wanted = /amount/i.test(nameAt(path))
    ? /(?:balance|due|total|price)(?:cents)?$/
    : new RegExp(`${plainName(nameAt(path))}$`);
  const fields = call.links.flatMap(({ row }) => Object.entries(row.fields));
  const [, value] = fields.find(([key, one]) => wanted.test(plainName(key)) && isId(one)) ?? [];
  return value === undefined ? undefined : withEdits(call, [{ path, value }]);
}

/** The rows of one scenario, at most one of each collection. It makes each when a request first needs it. */
export class Fixture {
  readonly run: Run;
  readonly caller: string;
  /** Whether its rows have all their optional fields, or none. */
  readonly fill: Fill;
  readonly rows: Map<Collection, Row>;
  /** The writes of this fixture and of its forks. */
  readonly writes: Exchange[];
  /** The collections whose rows are being made. */
  private readonly pending: Collection[];

  constructor(
    run: Run,
    caller: string,
    fill: Fill,
    from?: Fixture,
    rows?: ReadonlyMap<Collection, Row>,
  ) {
    this.run = run;
    this.caller = caller;
    this.fill = fill;
    this.rows = new Map(rows);
    this.writes = from?.writes ?? [];
    this.pending = from?.pending ?? [];
  }

  /** A fixture with other rows, which are cleaned up with this one's. */
  fork(
    rows: ReadonlyMap<Collection, Row> = this.rows,
    caller: string = this.caller,
    fill: Fill = this.fill,
  ): Fixture {
    return new Fixture(this.run, caller, fill, this, rows);
  }

  /** A fixture that shares nothing with this one. */
  fresh(caller: string, fill: Fill): Fixture {
    return new Fixture(this.run, caller, fill);
  }

  /** A fork that will make another row of this collection, under the same parents. */
  without(collection: Collection, fill?: Fill): Fixture {
    const old = this.rows.get(collection);
    const rest = [...this.rows].filter(
      ([, row]) => old === undefined || row.scope.get(collection) !== old,
    );
    return this.fork(new Map(rest), this.caller, fill);
  }

  async send(call: Call, caller: string = this.caller): Promise<Exchange> {
    const exchange = await this.run.send(call, caller, this.writes);
    if (call.route.method !== "GET") this.writes.push(exchange);
    return exchange;
  }

  /** A request that is expected to succeed. Undefined if the route has never done so for this caller. */
  async call(route: Route, fill: Fill = this.fill, turn = 0): Promise<Call | undefined> {
    const strategy = await strategyFor(this, route, this.caller, fill);
    return strategy && this.compose(route, { ...strategy, seed: strategy.seed + turn });
  }

  /** A request with no writes to prepare it, even to a route that has never succeeded. */
  plainCall(route: Route, fill: Fill = "lean"): Promise<Call | undefined> {
    return this.compose(route, knownStrategy(this.run, route, this.caller, fill));
  }

  /** The places at which the route's body refers to rows. */
  async bodyLinksOf(route: Route): Promise<Link[]> {
    const strategy = await strategyFor(this, route, this.caller, "full");
    return strategy?.links?.filter(({ path }) => path[0] === "body") ?? [];
  }

  /** Sends requests until one succeeds, and keeps the row that it makes. */
  async perform(
    route: Route,
    fill: Fill = this.fill,
    firstTurn = 0,
  ): Promise<Exchange | undefined> {
    for (let turn = 0; turn < (route.creates ? CREATE_ATTEMPTS : 1); turn++) {
      const call = await this.call(route, fill, firstTurn + turn);
      const exchange = call && (await this.send(call));
      if (exchange?.row) this.keep(exchange.row);
      if (!exchange?.isRefused) return exchange?.isOk ? exchange : undefined;
    }
    return undefined;
  }

  keep(row: Row): Row {
    for (const [collection, one] of row.scope)
      if (!this.rows.has(collection)) this.rows.set(collection, one);
    return row;
  }

  async compose(route: Route, strategy: Strategy): Promise<Call | undefined> {
    const draft = this.run.ordinary.draft(route, strategy);
    if (!draft) return undefined;
    let call: Call = { route, draft, links: [] };
    // The deepest row comes first, since making it chooses its parents.
    for (const { name, collection } of [...route.params].reverse())
      if (collection !== route.creates || route.method !== "PUT")
        call = await this.filled(call, ["params", name], collection, strategy);
    const preparations: Exchange[] = [];
    for (const earlier of strategy.before ?? [])
      preparations.push(...[(await this.perform(earlier)) ?? []].flat());
    call = { ...call, preparations };
    for (const [path] of leavesOf(draft.parts).filter(([[part]]) => part !== "params")) {
      const next = await this.filled(
        call,
        path,
        this.run.collections.referredTo(route, nameAt(path)),
        strategy,
      );
      if (next !== call && isValid(next)) call = next;
    }
    return isValid(call) ? call : undefined;
  }

  /** Puts a real value at a place in the request, if there is one for it. */
  private async filled(
    call: Call,
    path: Path,
    collection: Collection | undefined,
    strategy: Strategy,
  ): Promise<Call> {
    const name = nameAt(path);
    if (isVersion(name) && path[0] !== "params") return this.withVersion(call, path);
    const { value, mayShare } = this.givenValue(call.route, name, strategy);
    const isShared = path[0] !== "params" && mayShare;
    const asGiven = (): Call =>
      value === undefined
        ? call
        : { ...withEdits(call, [{ path, value }]), mayShare: isShared || call.mayShare };
    if (!collection)
      return (strategy.copiesFields && value === undefined && withCopy(call, path)) || asGiven();
    // `blockedById` and a second `accountId` mean another row than the one that the request has already.
    const isTaken = call.links.some(({ row }) => row.collection === collection);
    const isSameRow =
      stemOf(wordsBeforeKey(name).join("")) === collection.noun ||
      wordsBeforeKey(name).length === 0;
    const needsOther =
      path[0] !== "params" &&
      (isTaken ? !isSameRow || typeof path.at(-1) === "number" : collection === call.route.creates);
    const from =
      needsOther || (path[0] !== "params" && strategy.prefersOtherRows)
        ? this.without(collection, "lean")
        : this;
    const row = await from.rowOf(collection, value, strategy);
    const linked = row && withLink(call, path, name, row);
    return linked
      ? { ...linked, mayShare: (isShared && row.given !== undefined) || call.mayShare }
      : asGiven();
  }

  /** From the option `values`, or what is known of the callers. */
  private givenValue(
    route: Route,
    name: string,
    { seed, prefersGiven }: Strategy,
  ): { value?: unknown; mayShare: boolean } {
    const { run, caller } = this;
    const given = run.valuesFor(route, name);
    const isPerson = namesPerson(name) && isIdName(name);
    const isContact = /mail|username/i.test(name);
    if (given.length > 0) {
      const value = given[Math.abs(seed) % given.length];
      return {
        value: value instanceof Blob ? value : toWire(value),
        mayShare: namesPerson(name) || isContact,
      };
    }
    if (!isPerson && !(prefersGiven && isContact)) return { mayShare: false };
    const others = run.callers.filter((one) => one !== caller);
    const person = (prefersGiven && seed % 2 === 1 ? others[0] : undefined) ?? caller;
    const profile = run.profiles.get(person) ?? {};
    return {
      value: profile[keyLike(profile, isPerson ? "id" : name) ?? ""],
      mayShare: person !== caller,
    };
  }

  /** Fills a field such as `version`, or If-Match, from the row as it is now. */
  private async withVersion(call: Call, path: Path): Promise<Call> {
    const { route } = call;
    const reader = route.creates
      ? undefined
      : (route.reader ?? route.params.at(-1)?.collection.read);
    const read = reader && reader !== route ? await this.plainCall(reader) : undefined;
    const answer = read && (await this.send(read)).answer;
    const fields = rowIn(answer?.body, reader?.item?.noun ?? "") ?? {};
    const version = fields[Object.keys(fields).find(isVersion) ?? ""];
    const value = plainName(nameAt(path)) === "ifmatch" ? answer?.header("etag") : version;
    return value === undefined ? call : withEdits(call, [{ path, value }]);
  }

  /** The fixture's row of a collection: a new one, or else one from `values`, an earlier one, or one that a list has. */
  async rowOf(
    collection: Collection,
    given?: unknown,
    strategy?: Strategy,
  ): Promise<Row | undefined> {
    const known = this.rows.get(collection);
    if (known) return known;
    const isCycle =
      this.pending.length > MAX_NESTING ||
      this.pending.filter((one) => one === collection).length > 1;
    if (isCycle) return undefined;
    this.pending.push(collection);
    try {
      const isGiven = given !== undefined;
      const made =
        isGiven && strategy?.prefersGiven ? undefined : await this.make(collection, strategy);
      const row =
        made ??
        (isGiven ? this.existing(collection, {}, given) : await this.find(collection, strategy));
      return row && this.keep(row);
    } finally {
      this.pending.pop();
    }
  }

  private async make(
    collection: Collection,
    strategy: Strategy | undefined,
  ): Promise<Row | undefined> {
    const { create } = collection;
    if (!create || strategy?.prefersExisting) return undefined;
    const fill =
      strategy?.hasLeanParents || this.pending.indexOf(collection) < this.pending.length - 1
        ? "lean"
        : this.fill;
    // Only another caller, such as an admin, may be allowed to.
    for (const caller of new Set([this.caller, ...this.run.callers])) {
      if (!(await strategyFor(this, create, caller, fill))) continue;
      return (await this.fork(this.rows, caller, fill).perform(create))?.row;
    }
    return undefined;
  }

  private async find(
    collection: Collection,
    strategy: Strategy | undefined,
  ): Promise<Row | undefined> {
    const fitsHere = ({ scope }: Row, except?: Row): boolean =>
      [...scope].every(
        ([key, row]) => row === except || (!row.isDeleted && (this.rows.get(key) ?? row) === row),
      );
    const [list] = collection.lists;
    const call = list && (await this.plainCall(list));
    const items =
      (call && itemsIn((await this.send(call)).answer?.body, collection.noun)?.filter(isRecord)) ??
      [];
    const own = this.run.rows.filter(
      (row) => row.collection === collection && row.owner === this.caller,
    );
    // A row that is still listed can serve again, whatever its deletion has answered.
    const listed = strategy?.prefersExisting
      ? undefined
      : own.findLast((row) => fitsHere(row, row) && items.some((item) => isItemOf(row, item)));
    if (listed) return Object.assign(listed, { isDeleted: false });
    const item = items[Math.abs(strategy?.seed ?? 0) % items.length];
    return item ? this.existing(collection, item) : own.findLast((row) => fitsHere(row));
  }

  private existing(collection: Collection, fields: Row["fields"], given?: unknown): Row {
    const row = { collection, owner: this.caller, fields, given, scope: new Map(this.rows) };
    row.scope.set(collection, row);
    return row;
  }

  /** Deletes what the scenario has made, so that lists stay short and quotas free. */
  async cleanUp(): Promise<void> {
    const made = this.writes.flatMap(({ row }) => (row?.collection.remove ? row : [])).reverse();
    const hasParent = ({ source }: Row): boolean =>
      source?.links.some(({ path, row }) => path[0] === "params" && made.includes(row)) === true;
    const remove = async (rows: readonly Row[]): Promise<void> => {
      for (const row of rows.filter(({ isDeleted }) => !isDeleted)) {
        const own = this.fork(row.scope, row.owner);
        const call = await own.plainCall(row.collection.remove as Route);
        if (call?.links.some((link) => link.row === row)) await own.send(call);
      }
    };
    const roots = made.filter((row) => !hasParent(row));
    await remove(roots);
    // A parent may refuse while it has children.
    if (roots.length < made.length && roots.some(({ isDeleted }) => !isDeleted)) await remove(made);
  }
}

/** Runs a scenario on fresh rows. */
export async function withFixture<Result>(
  run: Run,
  caller: string,
  fill: Fill,
  scenario: (fixture: Fixture) => Promise<Result>,
): Promise<Result> {
  const fixture = new Fixture(run, caller, fill);
  const result = await scenario(fixture);
  await fixture.cleanUp();
  return result;
}
