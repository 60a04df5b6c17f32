import type { AtomNode, ByConstraint, Node } from "@prepkit/types/internal";
import { loadRandExp } from "../docs-libraries.cjs";
import type { Random } from "./random";

const WORDS = [
  "amber",
  "birch",
  "cedar",
  "delta",
  "ember",
  "fjord",
  "grove",
  "harbor",
  "island",
  "juniper",
  "meadow",
  "north",
  "orbit",
  "river",
];
const YEAR = 365 * 24 * 3600 * 1000;
const EPOCH = Date.UTC(2026, 0, 1);

/** A range of about `span`, near `usual`, within the bounds. */
export function rangeOf(
  min: number | undefined,
  max: number | undefined,
  usual: number,
  span: number,
): [number, number] {
  const low = Math.max(min ?? -Infinity, Math.min(usual, (max ?? Infinity) - span));
  return [low, Math.min(max ?? Infinity, low + span)];
}

export const boundOf = (bound: number | string | undefined): number | undefined =>
  bound === undefined ? undefined : Number(bound);

function numberFor(node: Node, random: Random): number {
  const [low, high] = rangeOf(
    boundOf(node.min),
    boundOf(node.max),
    1,
    99 * Math.max(1, node.multipleOf ?? 1),
  );
  const step = node.multipleOf ?? (node.type === "int" ? 1 : 0.25);
  let [first, last] = [Math.ceil(low / step), Math.floor(high / step)];
  if (node.exclusiveMin && first * step === node.min) first++;
  if (node.exclusiveMax && last * step === node.max) last--;
  if (first > last || (first === last && node.type === "float" && node.multipleOf === undefined))
    return (low + high) / 2;
  const multiple = random.between(first, last) * step;
  // Rounding removes the binary noise of a step such as 0.1; adding zero turns -0 into 0.
  return (Number.isInteger(step) ? multiple : Number(multiple.toPrecision(15))) + 0;
}

/** The nearest whole values that the bounds allow. */
function closedBounds(
  node: Node,
  read: (bound: string | number) => bigint,
): (bigint | undefined)[] {
  const { min, max, exclusiveMin = false, exclusiveMax = false } = node;
  return [
    min === undefined ? undefined : read(min) + BigInt(exclusiveMin),
    max === undefined ? undefined : read(max) - BigInt(exclusiveMax),
  ];
}

function bigintFor(node: Node, random: Random): string {
  const [min, max] = closedBounds(node, BigInt);
  const low = min ?? (max !== undefined && max < 100n ? max - 99n : 1n);
  const value = low + BigInt(random.between(0, 99));
  return String(max !== undefined && value > max ? max : value);
}

function dateFor(node: Node, random: Random): string {
  const bounds =
    node.type === "date" ? closedBounds(node, (bound) => BigInt(new Date(bound).getTime())) : [];
  const [least, most] = bounds.map((bound) => (bound === undefined ? undefined : Number(bound)));
  const [low, high] = rangeOf(least, most, EPOCH, YEAR);
  return new Date(
    low + random.between(0, Math.floor((high - low) / 60_000)) * 60_000,
  ).toISOString();
}

function lengthFor({ min, max }: Node, usual: number): number {
  return Math.max(
    Math.ceil(boundOf(min) ?? 0),
    Math.min(usual, Math.floor(boundOf(max) ?? Infinity)),
  );
}

function fromPattern(
  node: Node,
  { source, flags }: { source: string; flags?: string },
  random: Random,
): string {
  try {
    const generator = new (loadRandExp())(new RegExp(source, flags));
    generator.randInt = (from, to) => random.between(from, to);
    generator.max = Math.max(8, 2 * (boundOf(node.min) ?? 0));
    return generator.gen();
  } catch {
    // randexp does not support all modern regex syntax. The caller validates the result either way.
    return random.pick(WORDS);
  }
}

function wordsFor(node: Node, key: string, random: Random): string {
  const word = random.pick(WORDS);
  const text =
    node.semantic === "password"
      ? `${word}-${random.pick(WORDS)}-${random.hex(4)}`
      : node.semantic === "id"
        ? random.hex(8)
        : /url$|link$/i.test(key)
          ? `https://example.com/${word}`
          : word;
  const length = lengthFor(node, text.length);
  return text.padEnd(length, `-${random.pick(WORDS)}`).slice(0, length);
}

function fileFor({ min, max, mediaTypes }: Node): File {
  const size = Number(min ?? Math.min(8, Number(max ?? 8)));
  return new File(["x".repeat(size)], "example", {
    type: mediaTypes?.[0]?.replace("*", "example"),
  });
}

/**
 * How a sample satisfies each kind of constraint. A function generates the value, or returns
 * undefined to pass. "by type" means that the generator for the node's type reads the constraint
 * itself. The sampler validates the value, and retries if needed.
 */
const MAKERS: ByConstraint<((node: Node, random: Random) => unknown) | "by type"> = {
  format: (node, random) => (node.format === "date-time" ? dateFor(node, random) : undefined),
  patterns: (node, random) =>
    node.patterns?.length && (node.type === "string" || random.between(0, 1))
      ? fromPattern(node, random.pick(node.patterns), random)
      : undefined,
  min: "by type",
  max: "by type",
  multipleOf: "by type",
  unique: "by type",
  mediaTypes: "by type",
};

/** A wire value for a node that has no children. `key` is the name of its field. */
export function scalarFor(node: AtomNode, key: string, random: Random): unknown {
  for (const make of Object.values(MAKERS)) {
    const value = make === "by type" ? undefined : make(node, random);
    if (value !== undefined) return value;
  }
  switch (node.type) {
    case "null":
      return null;
    case "boolean":
      return random.between(0, 1) === 1;
    case "int":
    case "float":
      return numberFor(node, random);
    case "bigint":
      return bigintFor(node, random);
    case "hex":
      return random.hex(Math.max(1, lengthFor(node, 8)));
    case "uuid":
    case "uuidv4":
      return `${random.hex(8)}-${random.hex(4)}-4${random.hex(3)}-a${random.hex(3)}-${random.hex(12)}`;
    case "base64":
      return Buffer.from(
        random.hex(Math.ceil((lengthFor(node, 8) - random.between(0, 3)) / 4) * 3),
      ).toString("base64");
    case "email":
      return `${wordsFor({ type: "string", min: lengthFor(node, 0) - 12, max: Math.max(1, lengthFor(node, 30) - 12) }, "", random)}@example.com`;
    case "phoneISD":
      return `+120255501${String(random.between(10, 99))}`;
    case "isoDate":
      return dateFor(node, random).slice(0, 10);
    case "isoTime":
      return `${dateFor(node, random).slice(11, 19)}Z`;
    case "isoDateTime":
    case "date":
      return dateFor(node, random);
    case "file":
      return fileFor(node);
    case "string":
    case "/":
      return wordsFor(node, key, random);
  }
}
