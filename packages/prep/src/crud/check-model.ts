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
import { itemNode, type Layout } from "./layout";
import { columnsOf, type Column, type Model } from "./model";
import { unsuitable } from "./suitability";

/** How addCrud has used a model: the fields that its prefix fills, the key, and whether it has a `post` route. */
interface Use {
  readonly scope: readonly string[];
  readonly key: string;
  readonly creates: boolean;
}

const uses = new WeakMap<object, Use[]>();

export function recordUse(model: object, { scope, key }: Layout, creates: boolean): void {
  const use = { scope: [...scope.values()].map(({ name }) => name), key: key.name, creates };
  uses.set(model, [...(uses.get(model) ?? []), use]);
}

/** The fields that the prefix of each `post` route fills. Undefined where there is no such route. */
type Prefixes = (readonly string[])[] | undefined;

const isWritable = ({ field }: Column): boolean =>
  field.public === true && !field.auto && !field.readOnly;

function canBeFilled(column: Column | undefined, prefixes: Prefixes): boolean {
  if (!column) return false;
  const { name, field } = column;
  if (field.auto) return field.version === true;
  if (isWritable(column) || hasDefault(field)) return true;
  // Before addCrud has run, any field might yet be a parameter of its prefix.
  return prefixes?.every((names) => names.includes(name)) ?? !field.readOnly;
}

/**
 * A generated column is NULL when one of its inputs is, unless its expression handles NULL, as
 * COALESCE does.
 */
function canBeNull({ isNotNull, computedBy }: ColumnType, { columns, isView }: Table): boolean {
  if (isNotNull || isView) return false;
  if (computedBy === null) return true;
  const read = computedBy.replace(/'[^']*'/g, "").match(/"[^"]+"|\w+/g) ?? [];
  return (
    !read.some((word) => /^(?:COALESCE|CASE|IS|GREATEST|LEAST|ARRAY)$/.test(word)) &&
    read.some((word) => columns.get(word.replaceAll('"', ""))?.isNotNull === false)
  );
}

/** Whether a NULL in the column would make every answer with that row a 500. */
function cannotShowNull(column: Column, type: ColumnType, table: Table): boolean {
  const node = itemNode(column);
  const isRequired =
    column.field.public && !mayBeAbsent(node, "output") && !kindsOf(node).includes("null");
  return isRequired === true && canBeNull(type, table);
}

const isNeverFilled = ({ field }: Column, type: ColumnType, table: Table): boolean =>
  field.auto === true && !field.version && !type.hasDefault && !table.hasInsertTrigger;

/** Whether at most one visible row has given values in these columns. */
function isUnique(
  columns: readonly string[],
  { uniqueIndexes, filterColumns, isView }: Table,
): boolean {
  const isFiltered = (name: string): boolean => filterColumns.includes(name);
  return (
    isView ||
    uniqueIndexes.some(
      (index) =>
        index.columns.every((name) => columns.includes(name) || isFiltered(name)) &&
        (!index.isPartial || index.columns.some(isFiltered)),
    )
  );
}

function keyProblems(
  table: Table,
  stored: ReadonlyMap<string, Column>,
  known: readonly Use[],
): string[] {
  const columnsWhere = (test: (column: Column) => unknown): string[] =>
    [...stored].filter(([, column]) => test(column)).map(([name]) => name);
  const identities =
    known.length > 0
      ? known.map(({ scope, key }) =>
          columnsWhere(({ name }) => name === key || scope.includes(name)),
        )
      : [columnsWhere(({ field }) => field.key)];
  // A database-generated id is assumed to be unique, unless a unique index shows that it is only
  // part of a composite key. Partition columns are no such evidence, because every unique index of
  // a partitioned table has to include them.
  const isPartOfKey = (name: string): boolean =>
    table.uniqueIndexes.some(
      ({ columns }) =>
        columns.includes(name) &&
        columns.some((other) => other !== name && !table.partitionColumns.includes(other)),
    );
  const isSerial = (name: string): boolean =>
    stored.get(name)?.field.auto === true &&
    table.columns.get(name)?.hasDefault === true &&
    !isPartOfKey(name);
  const isKey = (name: string): boolean => stored.get(name)?.field.key === true;
  return identities
    .filter((names) => names.every((name) => table.columns.has(name)))
    .filter((names) => !isUnique(names, table) && !names.filter(isKey).some(isSerial))
    .map(
      (names) =>
        `The key "${names.join('", "')}" is not unique, so one id may stand for several rows. ` +
        "Add a unique index, or make the other columns of the primary key parameters of the prefix.",
    );
}

function problemsOf(
  table: Table,
  stored: ReadonlyMap<string, Column>,
  known: readonly Use[],
): string[] {
  if (table.columns.size === 0) return ["The table does not exist."];
  const creating = known.filter(({ creates }) => creates);
  const prefixes = creating.length > 0 ? creating.map(({ scope }) => scope) : undefined;
  // A prefix column may be nullable: a row with NULL in it matches no prefix, so it is never
  // returned.
  const isScope = ({ name }: Column): boolean =>
    known.length > 0 && known.every(({ scope }) => scope.includes(name));
  const ofFields = [...stored].map(([name, column]) => {
    const type = table.columns.get(name);
    if (!type) return `The column "${name}" is missing.`;
    if (type.isGenerated && isWritable(column))
      return `The column "${name}" is generated, so callers cannot write it. Mark its field auto().`;
    const advice = unsuitable(column.node, type);
    if (advice)
      return `The column "${name}" is ${type.declared}, which does not suit its field's type, ${textOf(labelOf(column.node))}. ${advice}.`;
    if (!cannotShowNull(column, type, table) || isScope(column)) return undefined;
    return prefixes && isNeverFilled(column, type, table)
      ? `The column "${name}" has no default, so nothing fills its auto() field. Give it one, or make the field optional.`
      : `The column "${name}" can be NULL, which its field cannot hold. Make the column NOT NULL, or the field optional() or nullable().`;
  });
  const ofColumns = [...table.columns].map(
    ([name, type]) =>
      type.isNotNull &&
      !type.hasDefault &&
      !table.hasInsertTrigger &&
      !canBeFilled(stored.get(name), prefixes) &&
      `The column "${name}" is NOT NULL, and no write could fill it. Give it a default, or a field that callers can write.`,
  );
  const all = [...ofFields, ...ofColumns, ...keyProblems(table, stored, known)];
  return [...new Set(all.filter((problem) => typeof problem === "string"))];
}

/**
 * Compares a model with its table. It throws one error that names every missing column, every type that does not
 * suit its field, every NOT NULL column that no write could fill, every nullable one behind a required field, and a
 * key that is not unique. The error's `problems` has them as a list.
 * @example
 * await checkModel(tags); // at start-up, after the migrations and addCrud
 */
export async function checkModel<F extends Fields, Database>(
  model: Model<F, Database>,
): Promise<void> {
  // Cast: at run time the model describes the table, so the database's static type is not needed.
  const db = model.db as unknown as AnyDatabase;
  const stored = columnsOf(model).filter(({ field }) => !field.derived);
  const table = await readTable(db, model.table);
  const problems = problemsOf(
    table,
    new Map(stored.map((column) => [physicalName(db, column.name), column])),
    uses.get(model) ?? [],
  );
  if (problems.length > 0)
    throw Object.assign(
      new TypeError([`The model does not fit the table ${table.name}:`, ...problems].join("\n- ")),
      { problems },
    );
}
