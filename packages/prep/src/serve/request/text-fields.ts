import type { InputPart } from "@prepkit/types";
import { resolved, type Node, type NodeOf } from "@prepkit/types/internal";
import { mismatch } from "../outcomes/built-in";
import { MAX_NESTING, tooDeep } from "./nesting";

/** What a query or a form holds under one key, before a schema gives it a type. */
export class TextField {
  /** From `key=a&key=b`. A form's files are here too. */
  readonly values: (string | Blob)[] = [];
  /** From `key[name]=a`. The name of `key[]` is empty. */
  children: Map<string, TextField> | undefined;

  child(name: string): TextField {
    let child = (this.children ??= new Map<string, TextField>()).get(name);
    if (!child) this.children.set(name, (child = new TextField()));
    return child;
  }
}

/** An object with every key that a form for the node can have. Undefined for a node that is no object or union of objects. */
export function formOf(given: Node): NodeOf<"object"> | undefined {
  const node = resolved(given);
  if (node.type !== "oneOf") return node.type === "object" ? node : undefined;
  const forms = node.alternatives.map(formOf);
  if (!forms.every((form) => form !== undefined)) return undefined;
  const keys = Object.fromEntries(forms.flatMap((form) => Object.entries(form.keys)));
  return { type: "object", keys, unknownKeys: forms.find((form) => form.unknownKeys)?.unknownKeys };
}

const BRACKETED = /^[^[]+\[.*]$/s;

/** The field that a key such as `filter[age][min]` names, or undefined if the schema would drop it. */
export function fieldFor(
  root: TextField,
  node: NodeOf<"object">,
  key: string,
  part: InputPart,
): TextField | undefined {
  if (Object.hasOwn(node.keys, key)) return root.child(key);
  const open = BRACKETED.test(key) ? key.indexOf("[") : key.length;
  const name = key.slice(0, open);
  // Another library decides about unknown keys itself, and may rename them.
  const takesOthers = node.unknownKeys !== undefined || node.behaviour?.foreign !== undefined;
  if (!takesOthers && !Object.hasOwn(node.keys, name)) return undefined;
  const below = open < key.length ? key.slice(open + 1, -1).split("][") : [];
  if (below.length >= MAX_NESTING) throw tooDeep(part);
  return below.reduce((field, step) => field.child(step), root.child(name));
}

/** A `%` that starts no escape stays as it is. Escapes that are not UTF-8 give undefined. */
function decode(text: string): string | undefined {
  const spaced = text.includes("+") ? text.replaceAll("+", " ") : text;
  if (!spaced.includes("%")) return spaced;
  try {
    return decodeURIComponent(spaced.replace(/%(?![\da-f]{2})/gi, "%25"));
  } catch {
    return undefined;
  }
}

/** Reads a query string or a URL-encoded form. */
export function readUrlEncoded(text: string, node: NodeOf<"object">, part: InputPart): TextField {
  const root = new TextField();
  // split() is a call into the runtime, which costs more than the rest of a short query.
  for (let start = 0, end = 0; end < text.length; start = end + 1) {
    end = text.indexOf("&", start);
    if (end < 0) end = text.length;
    const pair = text.slice(start, end);
    const equals = pair.indexOf("=");
    const key = decode(equals < 0 ? pair : pair.slice(0, equals));
    const field = pair !== "" && key !== undefined ? fieldFor(root, node, key, part) : undefined;
    if (!field) continue;
    const value = equals < 0 ? "" : decode(pair.slice(equals + 1));
    if (value === undefined)
      throw mismatch([
        { in: part, path: [key ?? ""], code: "format", message: "Expected percent-encoded UTF-8" },
      ]);
    field.values.push(value);
  }
  return root;
}

/** The text that a caller would send for a value, which earlier middleware may have converted. */
export function toText(value: unknown): string {
  const json = typeof value === "object" ? JSON.stringify(value) : undefined;
  if (json === undefined) return String(value);
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
}
