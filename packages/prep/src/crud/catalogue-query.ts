// The SQL that describes a table. Each part reads the table's row of pg_class, by the name `relation`.
import { sql, type RawBuilder } from "kysely";

/**
 * The collation for case-insensitive matching. It is the column's own, unless that changes the case
 * of ASCII letters only, as "C" does. The fallback is the database's collation, or ICU's if the
 * database's has the same limit. chr(214) is Ö in UTF-8.
 */
const FOLDING = sql`coalesce(
  (select format('%s.%I', collnamespace::regnamespace, collname) from pg_catalog.pg_collation
    where oid = attcollation and collname not in ('default', 'ucs_basic') and coalesce(collctype, '') not in ('C', 'POSIX')
      and has_schema_privilege(collnamespace, 'usage')),
  (select 'pg_catalog."und-x-icu"' from pg_catalog.pg_collation, chr(case getdatabaseencoding() when 'UTF8' then 214 else 65 end) letter
    where collname = 'und-x-icu' and lower(letter) = letter limit 1),
  'pg_catalog."default"')`;

/** Whether a CHECK of the column, or of its domain, is "IS NOT NULL", alone or joined to others by AND. */
const HAS_NULL_CHECK = sql`exists(select from pg_catalog.pg_constraint, pg_get_constraintdef(oid) definition
  where contype = 'c' and convalidated and (conrelid = attrelid or contypid = atttypid) and definition !~ '\\m(OR|CASE)\\M|\\(NOT |\\) (=|<>) \\('
    and strpos(definition, format('(%s IS NOT NULL)', case conrelid when 0 then 'VALUE' else quote_ident(attname) end)) > 0)`;

/**
 * The table's columns. Each recursive step resolves a domain to its base type, or an array to its
 * element type.
 */
const COLUMNS = sql`array(
  with recursive step as (
    select attnum, atttypid as type, false as is_array, attnotnull as not_null, atthasdef or attidentity <> '' as has_default, 0 as depth
    from pg_catalog.pg_attribute where attrelid = relation.oid and attnum > 0 and not attisdropped
    union all
    select attnum, case typtype when 'd' then typbasetype else typelem end, is_array or typtype <> 'd',
      not_null or (typnotnull and not is_array), has_default or (typdefault is not null and not is_array), depth + 1
    from step join pg_catalog.pg_type on oid = type where typtype = 'd' or typcategory = 'A'
  ), innermost as (select distinct on (attnum) * from step order by attnum, depth desc)
  select json_build_array(attname, json_build_object(
    'declared', format_type(atttypid, atttypmod), 'base', base.typname, 'baseSql', format_type(base.oid, -1),
    'isArray', is_array, 'domain', case own.typtype when 'd' then own.typname end,
    'labels', (select json_agg(enumlabel order by enumsortorder) from pg_catalog.pg_enum where enumtypid = base.oid),
    'isNotNull', not_null or ${HAS_NULL_CHECK}, 'hasDefault', has_default,
    'isGenerated', attgenerated <> '' or attidentity = 'a', 
    'computedBy', (select pg_get_expr(adbin, adrelid) from pg_catalog.pg_attrdef where adrelid = attrelid and adnum = attnum and attgenerated <> ''),
    'folding', ${FOLDING}))
  from innermost join pg_catalog.pg_attribute using (attnum)
    join pg_catalog.pg_type base on base.oid = type join pg_catalog.pg_type own on own.oid = atttypid
  where attrelid = relation.oid order by attnum)`;

/**
 * The table's unique indexes. Columns in an index's expressions or WHERE clause can be found only
 * through pg_depend. INCLUDE columns do not count. An exclusion constraint that uses only = counts
 * as unique, and an index whose WHERE clause only excludes NULL does not count as partial.
 */
const UNIQUE_INDEXES = sql`array(
  select json_build_object(
    'isPartial', coalesce(pg_get_expr(indpred, indrelid) !~ '^\\((\\w+|"[^"]+") IS NOT NULL\\)$', false),
    'columns', array(
      select attname from pg_catalog.pg_attribute where attrelid = indrelid and attnum > 0 and (
        attnum = any((indkey::int2[])[0:indnkeyatts - 1]) or (attnum <> all(indkey::int2[]) and attnum in (
          select refobjsubid from pg_catalog.pg_depend
          where classid = 'pg_catalog.pg_class'::regclass and objid = indexrelid and refobjid = indrelid)))))
  from pg_catalog.pg_index where indrelid = relation.oid and indisvalid and (indisunique or exists(
    select from pg_catalog.pg_constraint where conindid = indexrelid and contype = 'x'
      and '=' = all(select oprname from pg_catalog.pg_operator where oid = any(conexclop)))))`;

const PARTITION_COLUMNS = sql`array(select attname from pg_catalog.pg_partitioned_table
  join pg_catalog.pg_attribute on attrelid = partrelid and attnum = any(partattrs::int2[]) where partrelid = relation.oid)`;

/** The recursion follows a view to the relations that it reads. */
const HAS_ROW_SECURITY = sql`(
  with recursive source as (
    select relation.oid as source_id
    union
    select refobjid from source join pg_catalog.pg_rewrite rule on ev_class = source_id
      join pg_catalog.pg_depend on classid = 'pg_catalog.pg_rewrite'::regclass and objid = rule.oid and refclassid = 'pg_catalog.pg_class'::regclass
  ) select bool_or(relrowsecurity) from source join pg_catalog.pg_class on oid = source_id)`;

/**
 * Queries that show whether the table's own SQL fails without any input from a caller. They
 * evaluate each policy on a row of NULLs, convert each default to its column's type, and read one
 * row of a view. Defaults that call nextval() are skipped, so no sequence advances.
 */
const SELF_TESTS = sql`array(
  select format('select (%s)::text from json_populate_record(null::%s, ''{}'') %I', pg_get_expr(expression, polrelid), polrelid::regclass, relname)
  from pg_catalog.pg_policy, lateral (values (polqual), (polwithcheck)) part(expression) where polrelid = relation.oid and expression is not null
  union all
  select format('select value::text from json_to_record(json_build_object(''value'', %s)) as preset(value %s)', expression, format_type(atttypid, atttypmod))
  from pg_catalog.pg_attrdef join pg_catalog.pg_attribute on attrelid = adrelid and attnum = adnum, pg_get_expr(adbin, adrelid) expression
  where adrelid = relation.oid and attgenerated = '' and expression not like '%nextval(%'
  union all
  select format('select shown::text from %s shown limit 1', relation.oid::regclass) where relkind = 'v')`;

const POLICY_COLUMNS = sql`array(
  select attname from pg_catalog.pg_policy policy
    join pg_catalog.pg_depend on classid = 'pg_catalog.pg_policy'::regclass and objid = policy.oid and refobjid = polrelid
    join pg_catalog.pg_attribute on attrelid = polrelid and attnum = refobjsubid
  where polrelid = relation.oid and relrowsecurity and polqual is not null)`;

const HAS_INSERT_TRIGGER = sql`exists(select from pg_catalog.pg_trigger
  where tgrelid = relation.oid and not tgisinternal and tgtype & 5 = 5 and tgtype & 66 <> 0)`;

/** A JSON object with the members of `Table`, except its name. */
export const TABLE_DESCRIPTION: RawBuilder<unknown> = sql`json_build_object(
      'columns', ${COLUMNS}, 'hasInsertTrigger', ${HAS_INSERT_TRIGGER}, 'isView', relkind in ('v', 'm', 'f'),
      'hasRowSecurity', ${HAS_ROW_SECURITY}, 'partitionColumns', ${PARTITION_COLUMNS}, 'selfTests', ${SELF_TESTS},
      'uniqueIndexes', ${UNIQUE_INDEXES}, 'filterColumns', ${POLICY_COLUMNS}
)`;
