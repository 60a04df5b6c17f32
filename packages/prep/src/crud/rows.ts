import { fromWire, kindsOf, ownValue, resolved, setKey, toWire } from "@prepkit/types/internal";
import type { Json } from "@prepkit/types";
import { sql, type RawBuilder } from "kysely";
import type { Layout } from "./layout";
import type { Column } from "./model";

export type Row = Record<string, unknown>;

/** A row as PostgreSQL's own JSON, one value for each stored column. */
export type StoredRow = Json[];

/** Rows travel as JSON, so that they read the same with every driver, type parser and Kysely plugin. */
export function rowAsJson({ stored }: Layout): RawBuilder<unknown> {
  const values = stored.map(({ name, node }) =>
    resolved(node).type === "bigint"
      ? sql`to_json(${sql.id(name)}::text)`
      : sql`to_json(${sql.id(name)})`,
  );
  return sql`array_to_json(array[${sql.join(values)}])`;
}

/** PostgreSQL leaves out a zero offset's minutes, and a column without a time zone has no offset: it is taken as UTC. */
function withOffset(text: string): string {
  if (/(?:Z|[+-]\d\d:\d\d)$/.test(text)) return text;
  return /:\d\d(?:\.\d+)?[+-]\d\d$/.test(text) ? `${text}:00` : `${text}Z`;
}

export function readRow({ stored }: Layout, values: StoredRow): Row {
  const row: Row = {};
  stored.forEach(({ name, node }, index) => {
    const value = values[index] ?? null;
    const isTime =
      typeof value === "string" && ["date", "isoDateTime", "isoTime"].includes(resolved(node).type);
    if (value !== null || kindsOf(node).includes("null"))
      setKey(row, name, fromWire(node, isTime ? withOffset(value) : value));
  });
  return row;
}

/** What callers see of a row. */
export async function toItem({ visible }: Layout, row: Row): Promise<Row> {
  const valueOf = ({ name, field }: Column): unknown => {
    const derive = field.behaviour?.derive;
    // The model's author states the type of the row.
    const load = (): unknown => (derive ? derive(row as never) : ownValue(row, name));
    return field.onDemand ? load : load();
  };
  const values = await Promise.all(visible.map(valueOf));
  return Object.fromEntries(visible.map(({ alias }, index) => [alias, values[index]]));
}

/** A bound parameter for a comparison. PostgreSQL gives it the column's type. */
export function parameter(value: unknown): RawBuilder<unknown> {
  return sql.val(toWire(value));
}

/** A value on its way to a column. Times go as UTC, since a column without a time zone would drop their offset. */
export function forColumn({ node }: Column, value: unknown): Json {
  if (typeof value !== "string" || resolved(node).type !== "isoDateTime") return toWire(value);
  const [, head = "", seconds = "", offset = ""] =
    /^(.{16})(:[\d.]+)(.*)$/.exec(value.toUpperCase()) ?? [];
  return `${new Date(head + offset).toISOString().slice(0, -8)}${seconds}Z`;
}
