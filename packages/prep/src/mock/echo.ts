// Puts values of the request into a made-up answer, where it has fields of the same names.
import { explainNode, isRecord, resolved, setKey, type Node } from "@prepkit/types/internal";
import { fieldsOf } from "../derive/fields";
import { plainName } from "../derive/words";

/** Values by their plain names. */
export type Wanted = ReadonlyMap<string, unknown>;

export const wantedOf = (...all: unknown[]): Wanted =>
  new Map(
    all.flatMap((fields) =>
      Object.entries(isRecord(fields) ? fields : {}).map(([key, value]) => [plainName(key), value]),
    ),
  );

export const fits = (node: Node, value: unknown): boolean =>
  value !== undefined && explainNode(value, node).length === 0;

/** The alternative of a union that a value has. */
export function shapeOf(given: Node, value: unknown): Node {
  const node = resolved(given);
  const chosen =
    node.type === "oneOf" ? node.alternatives.find((one) => fits(one, value)) : undefined;
  return chosen ? shapeOf(chosen, value) : node;
}

/** The wanted value as far as it fits the node, with the sample for the rest. */
export function merged(given: Node, sample: unknown, wanted: unknown): unknown {
  const node = shapeOf(given, sample);
  if (node.type === "object" && isRecord(sample) && isRecord(wanted))
    return echoed(node, sample, wantedOf(wanted));
  const asText = typeof wanted === "number" ? String(wanted) : undefined;
  const asNumber =
    typeof wanted === "string" && /^-?\d{1,15}(?:\.\d+)?$/.test(wanted)
      ? Number(wanted)
      : undefined;
  const lists =
    node.type === "array" && Array.isArray(sample) && sample.length > 0
      ? [
          [wanted]
            .flat()
            .map((item, index) => merged(node.items, sample[index % sample.length], item)),
        ]
      : [];
  const index = [wanted, asNumber, asText, ...lists].findIndex((one) => fits(given, one));
  return index < 0 ? sample : [wanted, asNumber, asText, ...lists][index];
}

/** A row with the wanted values. Where a value would break the schema, the sample stays. */
export function echoed(given: Node, sample: unknown, wanted: Wanted): unknown {
  if (!isRecord(sample) || wanted.size === 0) return sample;
  const row = { ...sample };
  for (const [key, field] of fieldsOf(shapeOf(given, sample))) {
    const value = wanted.get(plainName(key));
    if (value !== undefined && key in sample && field.semantic !== "password")
      setKey(row, key, merged(field, sample[key], value));
  }
  return row;
}

/** Of a union, the alternative whose tag has the wanted value. */
export function fitting(given: Node, wanted: Wanted): Node {
  const node = resolved(given);
  const hasTag = (one: Node): boolean =>
    fieldsOf(one).some(
      ([key, field]) => field.type === "value" && wanted.get(plainName(key)) === field.value,
    );
  return (node.type === "oneOf" ? node.alternatives.find(hasTag) : undefined) ?? given;
}
