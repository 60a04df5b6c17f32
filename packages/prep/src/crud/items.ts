import { setImmediate } from "node:timers/promises";
import { ownValue, refine, tailor, withPresence } from "@prepkit/types/internal";
import { isThenable } from "../serve/access/eventually";
import type { Exchange } from "../serve/endpoint/exchange";
import { encode } from "../serve/response/encoding";
import { jsonStyleOf } from "../serve/response/json-style";
import type { Database } from "./catalogue";
import { itemNode, type Layout } from "./layout";
import type { Column } from "./model";
import type { Row } from "./store";
import { inTurn } from "./transactions";

/** The values of a row's fields that are known already. */
export type Known = ReadonlyMap<Column, unknown>;

function valueOf({ name, field }: Column, row: Row, db: Database): unknown {
  const derive = field.behaviour?.derive;
  // The model's author states the types.
  return derive ? derive(row as never, db as never) : ownValue(row, name);
}

/** What callers see of a row. */
export async function toItem(
  { visible }: Layout,
  row: Row,
  db: Database,
  known?: Known,
): Promise<Row> {
  const values = await Promise.all(
    visible.map((column) => {
      const load = (): unknown =>
        known?.has(column) ? known.get(column) : valueOf(column, row, db);
      return column.field.onDemand ? () => inTurn(db, load) : load();
    }),
  );
  return Object.fromEntries(visible.map(({ alias }, index) => [alias, values[index]]));
}

const WAITING = Symbol("waiting");

/**
 * A function that does not take the transaction, and waits for something, may be waiting for the database. It would
 * not see the write there, and on a single connection would never get its turn. So it is left until after the commit.
 */
function beforeCommit(column: Column, row: Row, trx: Database): unknown {
  const value = valueOf(column, row, trx);
  const takesTransaction = (column.field.behaviour?.derive?.length ?? 0) > 1;
  return takesTransaction || !isThenable(value)
    ? value
    : Promise.race([value, setImmediate(WAITING)]);
}

const encoded = new WeakMap<Column, ReturnType<typeof itemNode>>();

/** Encodes a written row inside its transaction, and throws where its answer could not be sent. */
export async function rehearse(
  { visible }: Layout,
  row: Row,
  trx: Database,
  exchange: Exchange,
): Promise<Known> {
  const known = new Map<Column, unknown>();
  const { plan, req, permissions, extend } = exchange;
  for (const column of visible) {
    const { alias, node: declared, field } = column;
    if (field.onDemand && !Object.hasOwn(Object(extend) as object, alias)) continue;
    const value = await beforeCommit(column, row, trx);
    if (value === WAITING) continue;
    known.set(column, value);
    // An error names the field by the object around it.
    const own = refine(declared.onDemand ? withPresence(declared, true) : itemNode(column), {
      onDemand: undefined,
      permission: undefined,
    });
    const node = encoded.get(column) ?? { type: "object", keys: { [alias]: own } };
    encoded.set(column, node);
    const tailored = await tailor([node], { [alias]: value }, { permissions, extend: undefined });
    encode(node, tailored, plan.options.responses ?? "enforce", jsonStyleOf(req), () => undefined);
  }
  return known;
}
