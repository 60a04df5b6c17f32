// A Mongoose document has virtual fields, such as `id`, which its `toJSON` leaves out by default. The compiler sees
// them on the document, so a response that declares one gets it. A stored field that `toJSON` hides stays hidden.
import { branchesOf, childAt } from "../../definition/children";
import type { Node } from "../../definition/node";
import { isRecord, setKey } from "../../definition/records";

interface DocumentSchema {
  readonly virtuals?: object;
  readonly options?: { readonly toJSON?: { readonly virtuals?: unknown } };
}

/** The names of the virtual fields. There are none to add if the schema's options decide about them. */
function virtualsOf(document: Record<string, unknown>): string[] {
  const { virtuals = {}, options } = Object(document.$__schema) as DocumentSchema;
  return options?.toJSON?.virtuals === undefined ? Object.keys(virtuals) : [];
}

function add(nodes: readonly Node[], form: unknown, source: unknown, inherited: string[]): void {
  if (nodes.length === 0 || typeof source !== "object" || source === null) return;
  const all = new Set(nodes);
  for (const node of all) for (const branch of branchesOf(node)) all.add(branch);
  const below = (key: string | number): Node[] =>
    [...all].flatMap((one) => childAt(one, key) ?? []);
  const document = source as Record<string, unknown>;
  if (Array.isArray(form))
    for (const [index, item] of form.entries()) add(below(index), item, document[index], []);
  // A transform may have reordered a list, and a field must not come from another document.
  if (
    !isRecord(form) ||
    (form._id !== undefined && JSON.stringify(form._id) !== JSON.stringify(document._id))
  )
    return;
  const virtuals = document.$__isNested ? inherited : virtualsOf(document);
  for (const node of all)
    for (const key of node.type === "object" ? Object.keys(node.keys) : [])
      if (form[key] === undefined && virtuals.includes(key)) setKey(form, key, document[key]);
  for (const [key, member] of Object.entries(form)) {
    if (typeof member !== "object" || member === document[key]) continue;
    const nested = virtuals.flatMap((name) =>
      name.startsWith(`${key}.`) ? name.slice(key.length + 1) : [],
    );
    add(below(key), member, document[key], nested);
  }
}

/** Adds the declared virtual fields to `form`, which `source.toJSON()` has made, and returns it. */
export function withVirtuals(nodes: readonly Node[], form: unknown, source: unknown): unknown {
  if (form !== source && (source as { $__schema?: unknown }).$__schema)
    add(nodes, form, source, []);
  return form;
}
