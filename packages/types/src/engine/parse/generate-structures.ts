// The statements that parse arrays, tuples, maps and objects.
import type { Requirement } from "../../definition/definition";
import { type Node, type NodeOf } from "../../definition/node";
import { mayBeAbsent } from "../../definition/presence";
import { isRecord, setKey } from "../../definition/records";
import { findStateful } from "./calls";
import { join, js, prototypeOf, type Code, type Program } from "../codegen/emitter";
import type { InputWriter, ValueLocation } from "./writer";
import { isOneOf } from "../codegen/union-dispatch";
import { nullMeansAbsent } from "../unions/plan";

/**
 * Each combination of optional keys gets its own object literal, which V8 allocates in one step. This limits
 * the total number of members in those literals.
 */
const MAX_BRANCHED_MEMBERS = 320;

interface Field {
  readonly key: string;
  readonly field: Node;
  readonly name: Code;
}

/**
 * Copies a record's own properties to an object with a null prototype. Returns undefined if the value is not a
 * record.
 */
function ownProperties(value: unknown): object | undefined {
  return isRecord(value)
    ? (Object.create(null, Object.getOwnPropertyDescriptors(value)) as object)
    : undefined;
}

const childLocation = ({ path }: ValueLocation, parent: Code, key: Code): ValueLocation => ({
  parent,
  key,
  path: js`[...${path}, ${key}]`,
});

export function writeArray(
  writer: InputWriter,
  node: NodeOf<"array">,
  variable: Code,
  location: ValueLocation,
): Code {
  const { program } = writer;
  const [result, index, item] = [program.name(), program.name(), program.name()];
  return js`if (!Array.isArray(${variable})) ${writer.fail}
    ${writer.whenCopying(js`const ${result} = new Array(${variable}.length);`)}
    for (let ${index} = 0; ${index} < ${variable}.length; ${index}++) {
      let ${item} = ${variable}[${index}];
      ${writer.visit(node.items, item, childLocation(location, variable, index))}
      ${writer.whenCopying(js`${result}[${index}] = ${item};`)}
    }
    ${writer.whenCopying(js`${variable} = ${result};`)}`;
}

export function writeTuple(
  writer: InputWriter,
  node: NodeOf<"tuple">,
  variable: Code,
  location: ValueLocation,
): Code {
  const names = node.elements.map(() => writer.program.name());
  const items = names.map(
    (name, index) => js`let ${name} = ${variable}[${index}];
      ${writer.visit(node.elements[index] as Node, name, childLocation(location, variable, js`${index}`))}`,
  );
  return js`if (!Array.isArray(${variable}) || ${variable}.length !== ${names.length}) ${writer.fail}
    ${items}
    ${writer.whenCopying(js`${variable} = [${join(names, js`,`)}];`)}`;
}

/** Statements that parse the member under `key`, and add it to `result`. */
function writeEntry(
  writer: InputWriter,
  node: Node,
  variable: Code,
  result: Code,
  location: ValueLocation,
): Code {
  const item = writer.program.name();
  return js`let ${item} = ${variable}[${location.key}];
    ${writer.visit(node, item, location)}
    ${writer.whenCopying(js`if (${item} !== undefined) ${writer.program.use(setKey)}(${result}, ${location.key}, ${item});`)}`;
}

export function writeMap(
  writer: InputWriter,
  node: NodeOf<"map">,
  variable: Code,
  location: ValueLocation,
): Code {
  const { program } = writer;
  const [result, key] = [program.name(), program.name()];
  return js`if (!${program.use(isRecord)}(${variable})) ${writer.fail}
    ${writer.whenCopying(js`const ${result} = {};`)}
    for (const ${key} of Object.keys(${variable})) {
      ${writeEntry(writer, node.values, variable, result, childLocation(location, variable, key))}
    }
    ${writer.whenCopying(js`${variable} = ${result};`)}`;
}

export function writeObject(
  writer: InputWriter,
  node: NodeOf<"object">,
  variable: Code,
  location: ValueLocation,
): Code {
  const { program, fail } = writer;
  const fields = Object.entries(node.keys).map(([key, field]): Field => ({
    key,
    field,
    name: program.name(),
  }));
  const [base, source, result] = [program.use(Object.prototype), program.name(), program.name()];
  const reads = fields.map(({ key, name }) => js`${name} = ${source}[${key}];`);
  // V8 optimises this test away for plain objects, once the reads have told it their shape. An object that may
  // inherit a field is read again, from its own properties only.
  const mayInherit = [
    js`${prototypeOf(program, source)} !== ${base}`,
    ...fields.map(({ key }) => js`${key} in ${base}`),
  ];
  return js`if (typeof ${variable} !== "object" || ${variable} === null) ${fail}
    let ${source} = ${variable};
    ${fields.map(({ name }) => js`let ${name};`)}
    ${reads}
    if (${join(mayInherit, js` || `)}) {
      if (!(${source} = ${program.use(ownProperties)}(${variable}))) ${fail}
      ${reads}
    }
    ${fields.map((one) => writeField(writer, one, childLocation(location, variable, js`${one.key}`)))}
    ${fields.map((one) => writeRequirements(writer, one, fields))}
    ${writer.whenCopying(js`let ${result}; ${build(program, fields, result)}`)}
    ${writeUndeclared(writer, node, source, result, (key) => childLocation(location, variable, key))}
    ${writer.whenCopying(js`${variable} = ${result};`)}`;
}

function writeField(writer: InputWriter, { field, name }: Field, location: ValueLocation): Code {
  const { permission } = field;
  const effect =
    permission &&
    js`{ kind: "permission", path: ${location.path}, name: ${permission.name}, omit: ${permission.omit === true} }`;
  return js`${writer.options.dropsNulls && nullMeansAbsent(field) ? js`${name} ??= undefined;` : []}
    ${effect ? js`if (${name} !== undefined) run.defer(${effect});` : []}
    ${writer.visit(field, name, location)}`;
}

function writeRequirements(
  { program, fail }: InputWriter,
  { field, name }: Field,
  siblings: readonly Field[],
): Code {
  const applies = ({ field: key, oneOf, set }: Requirement): Code => {
    const sibling = siblings.find((one) => one.key === key)?.name ?? js`undefined`;
    return oneOf
      ? isOneOf(program, oneOf, sibling)
      : js`((${sibling} ?? null) !== null) === ${set ?? null}`;
  };
  const reasons = (field.requiredIf ?? []).map(applies);
  return reasons.length > 0
    ? js`if ((${name} ?? null) === null && (${join(reasons, js` || `)})) ${fail}`
    : js``;
}

/** Statements that put the fields that are present into a new object, in declared order. */
function build(program: Program, fields: readonly Field[], result: Code): Code {
  const literal = (present: readonly Field[]): Code => {
    const members = present.map(({ key, name }) =>
      key === "__proto__" ? js`[${key}]: ${name}` : js`${key}: ${name}`,
    );
    return js`${result} = { ${join(members, js`,`)} };`;
  };
  const branch = (present: readonly Field[], [open, ...rest]: readonly Field[]): Code => {
    if (!open) return literal(present);
    const without = present.filter((field) => field !== open);
    return js`if (${open.name} === undefined) { ${branch(without, rest)} } else { ${branch(present, rest)} }`;
  };
  const optional = fields.filter(
    ({ field }) => mayBeAbsent(field, "input") && !field.behaviour?.makeDefault,
  );
  // A user's function seldom returns undefined, so that case deletes the key instead of getting its own object
  // literal.
  const removals = fields
    .filter((one) => !optional.includes(one) && findStateful(one.field))
    .map(({ key, name }) => js`if (${name} === undefined) delete ${result}[${key}];`);
  if (optional.length <= 1 || fields.length * 2 ** optional.length <= MAX_BRANCHED_MEMBERS)
    return js`${branch(fields, optional)} ${removals}`;
  const firstOptional = fields.findIndex((field) => optional.includes(field));
  const additions = fields.slice(firstOptional).map(({ key, name }) => {
    const store =
      key === "__proto__"
        ? js`${program.use(setKey)}(${result}, ${key}, ${name});`
        : js`${result}[${key}] = ${name};`;
    return js`if (${name} !== undefined) ${store}`;
  });
  return js`${literal(fields.slice(0, firstOptional))} ${additions} ${removals}`;
}

function writeUndeclared(
  writer: InputWriter,
  node: NodeOf<"object">,
  source: Code,
  result: Code,
  locationOf: (key: Code) => ValueLocation,
): Code {
  const { program, options } = writer;
  const key = program.name();
  const policy = node.unknownKeys ?? (options.mode === "exact" ? "strict" : "drop");
  const action = node.values
    ? writeEntry(writer, node.values, source, result, locationOf(key))
    : {
        strict: writer.fail,
        loose: options.copies && js`${program.use(setKey)}(${result}, ${key}, ${source}[${key}]);`,
        drop: options.isOnTrial && js`run.drop(${source}[${key}]);`,
      }[policy];
  if (!action) return js``;
  // Unlike Object.keys, for-in allocates nothing.
  return js`for (const ${key} in ${source})
    if (!${isOneOf(program, Object.keys(node.keys), key)} && ${program.use(Object.hasOwn)}(${source}, ${key})) { ${action} }`;
}
