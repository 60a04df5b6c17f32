import type { Fields } from "@prepkit/types";
import { hasDefault, kindsOf, mayBeAbsent } from "@prepkit/types/internal";
import { labelOf, textOf } from "../derive/type-label";
import {
  physicalName,
  readTable,
  type ColumnType,
  type Database as AnyDatabase,
  type Table,
} from "./catalogue";
import type { Layout } from "./layout";
import { columnsOf, type Column, type Model } from "./model";
import { unsuitable } from "./suitability";

/** For each model with a `post` route: the fields that the prefix of each such route fills. */
const scopes = new WeakMap<object, string[][]>();

export function noteCreation(model: object, { scope }: Layout): void {
  scopes.set(model, [...(scopes.get(model) ?? []), [...scope.values()].map(({ name }) => name)]);
}

const isWritable = ({ field }: Column): boolean =>
  field.public === true && !field.auto && !field.readOnly;

function canBeFilled(column: Column | undefined, prefixes: string[][] | undefined): boolean {
  if (!column) return false;
  const { name, field } = column;
  if (field.auto) return field.version === true;
  if (isWritable(column) || hasDefault(field)) return true;
  // Before addCrud has run, any field might yet be a parameter of its prefix.
  return prefixes?.every((names) => names.includes(name)) ?? !field.readOnly;
}

/** An insert would leave it NULL, which the answer cannot hold. */
function isNeverFilled({ field, node }: Column, type: ColumnType, table: Table): boolean {
  const isDemanded = field.public && !mayBeAbsent(node, "input") && !kindsOf(node).includes("null");
  const isFilled =
    field.version === true || type.hasDefault || type.isGenerated || table.hasInsertTrigger;
  return Boolean(field.auto && isDemanded && !isFilled && !type.isNotNull);
}

function problemsOf(
  table: Table,
  stored: ReadonlyMap<string, Column>,
  prefixes: string[][] | undefined,
): string[] {
  if (table.columns.size === 0) return ["The table does not exist."];
  const ofFields = [...stored].map(([name, column]) => {
    const type = table.columns.get(name);
    if (!type) return `The column "${name}" is missing.`;
    if (type.isGenerated && isWritable(column))
      return `The column "${name}" is generated, so callers cannot write it. Mark its field auto().`;
    if (prefixes && isNeverFilled(column, type, table))
      return `The column "${name}" has no default, so nothing fills its auto() field. Give it one, or make the field optional.`;
    const advice = unsuitable(column.node, type);
    return (
      advice &&
      `The column "${name}" is ${type.declared}, which does not suit its field's type, ${textOf(labelOf(column.node))}. ${advice}.`
    );
  });
  const ofColumns = [...table.columns].map(
    ([name, type]) =>
      type.isNotNull &&
      !type.hasDefault &&
      !table.hasInsertTrigger &&
      !canBeFilled(stored.get(name), prefixes) &&
      `The column "${name}" is NOT NULL, and no write could fill it. Give it a default, or a field that callers can write.`,
  );
  return [...ofFields, ...ofColumns].filter((problem) => typeof problem === "string");
}

/**
 * Compares a model with its table. It throws one error that names every missing column, every type that does not
 * suit its field, and every NOT NULL column that no write could fill. The error's `problems` has them as a list.
 * @example
 * await checkModel(tags); // at start-up, after the migrations
 */
export async function checkModel<F extends Fields, Database>(
  model: Model<F, Database>,
): Promise<void> {
  // The run time knows tables by the model, not by their types.
  const db = model.db as unknown as AnyDatabase;
  const stored = columnsOf(model).filter(({ field }) => !field.derived);
  const table = await readTable(db, model.table);
  const problems = problemsOf(
    table,
    new Map(stored.map((column) => [physicalName(db, column.name), column])),
    scopes.get(model),
  );
  if (problems.length > 0)
    throw Object.assign(
      new TypeError([`The model does not fit the table ${table.name}:`, ...problems].join("\n- ")),
      { problems },
    );
}
