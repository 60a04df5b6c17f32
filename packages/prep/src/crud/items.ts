import { setImmediate } from "node:timers/promises";
import {
  findOnDemand,
  childrenOf,
  ownValue,
  refine,
  filterForCaller,
  withPresence,
} from "@prepkit/types/internal";
import { isThenable } from "../serve/access/eventually";
import type { EncodeContext } from "../serve/response/encode-result";
import { encode } from "../serve/response/encoding";
import { jsonStyleOf } from "../serve/response/json-style";
import type { Database } from "./catalogue";
import { itemNode, objectOf, type Layout } from "./layout";
import type { Column } from "./model";
import type { Row } from "./store";

/** The values of a written row's fields that were loaded inside its transaction. */
export interface Loaded {
  readonly values: ReadonlyMap<Column, unknown>;
  /** False where some part of the answer has to wait for the commit. */
  readonly isComplete: boolean;
}

const takesTransaction = ({ field }: Column): boolean => (field.behaviour?.derive?.length ?? 0) > 1;

/** Such a field's query would miss the request's writes, and wait for a second connection while it holds one. */
const outsideTransaction = ({ alias }: Column): TypeError =>
  new TypeError(
    `The routes run in a transaction, so the async derived field "${alias}" must take it as its second argument: derived(async (row, db) => ...).`,
  );

/** For routes that join a request's transaction. A plain function that returns a promise is found once it runs. */
export function assertDerivedJoin({ visible }: Layout): void {
  const isAsync = ({ field }: Column): boolean =>
    field.behaviour?.derive?.constructor.name === "AsyncFunction";
  const column = visible.find((one) => isAsync(one) && !takesTransaction(one));
  if (column) throw outsideTransaction(column);
}

function valueOf(column: Column, row: Row, db: Database, isJoined: boolean): unknown {
  const derive = column.field.behaviour?.derive;
  if (!derive) return ownValue(row, column.name);
  // The model's author states the types.
  const value = derive(row as never, db as never);
  if (!isJoined || takesTransaction(column) || !isThenable(value)) return value;
  value.then(undefined, () => undefined);
  throw outsideTransaction(column);
}

/** What callers see of a row. */
export async function toItem(
  { visible }: Layout,
  row: Row,
  db: Database,
  isJoined: boolean,
  loaded?: Loaded,
): Promise<Row> {
  const values = await Promise.all(
    visible.map((column) => {
      const load = (): unknown =>
        loaded?.values.has(column) ? loaded.values.get(column) : valueOf(column, row, db, isJoined);
      return column.field.onDemand ? load : load();
    }),
  );
  return Object.fromEntries(visible.map(({ alias }, index) => [alias, values[index]]));
}

const WAITING = Symbol("waiting");

/**
 * Derives a field inside the write's transaction. An async `derive` function that does not take the
 * transaction may be querying on another connection. It would not see the uncommitted write there,
 * and with a pool of one connection it would deadlock. So unless it resolves at once, the field is
 * deferred until after the commit.
 */
function valueInTransaction(column: Column, row: Row, trx: Database, isJoined: boolean): unknown {
  const value = valueOf(column, row, trx, isJoined);
  return takesTransaction(column) || !isThenable(value)
    ? value
    : Promise.race([value, setImmediate(WAITING)]);
}

/** Loads the fields of a written row that its answer will have. `extend` is the caller's choice of on-demand fields. */
export async function loadInTransaction(
  { visible }: Layout,
  row: Row,
  trx: Database,
  isJoined: boolean,
  extend: unknown,
): Promise<Loaded> {
  const values = new Map<Column, unknown>();
  let isComplete = true;
  for (const column of visible) {
    const isAsked = Object.hasOwn(Object(extend) as object, column.alias);
    if (column.field.onDemand && !isAsked) continue;
    const value = await valueInTransaction(column, row, trx, isJoined);
    if (value !== WAITING) values.set(column, value);
    // An on-demand field inside the value is a function that never gets the transaction.
    if (value === WAITING || (isAsked && childrenOf(column.node).some(findOnDemand)))
      isComplete = false;
  }
  return { values, isComplete };
}

const partialNodes = new WeakMap<Column, ReturnType<typeof itemNode>>();

/**
 * Throws if the fields loaded so far do not match their schemas. Used when the whole response
 * cannot be encoded before the commit.
 */
export async function assertEncodable(
  { values }: Loaded,
  { plan, req, permissions }: EncodeContext,
): Promise<void> {
  for (const [column, value] of values) {
    const field = column.node.onDemand ? withPresence(column.node, true) : itemNode(column);
    const node =
      partialNodes.get(column) ??
      objectOf([column], () => refine(field, { onDemand: undefined, permission: undefined }));
    partialNodes.set(column, node);
    const filtered = await filterForCaller(
      [node],
      { [column.alias]: value },
      { permissions, extend: undefined },
    );
    encode(node, filtered, plan.options.responses ?? "enforce", jsonStyleOf(req), () => undefined);
  }
}
