// Boundary values for a schema node: at its limits and just beyond. They are not marked valid or
// faulty here; the route's own input validation decides that.
import { isAtom, type Node } from "@prepkit/types/internal";
import { boundOf } from "../../derive/samples/scalars";

/**
 * LONG_* is the length to try when there is no maximum, or when the maximum is above MAX_* and too
 * large to send.
 */
const [LONG_TEXT, MAX_TEXT, LONG_LIST, MAX_LIST, MAX_FILE] = [1000, 20_000, 20, 500, 1_000_000];

const TEXTS: Record<string, readonly string[] | undefined> = {
  string: [" ", "0", "'\"\\<&>%_?#/", "a\0", "a([{", ")]}", " a  b ", "constructor"],
  email: ["A.b+c@sub.example.com", '"a b"@example.com', "a@"],
  uuid: ["00000000-0000-0000-0000-000000000000", "FFFFFFFF-FFFF-4FFF-BFFF-FFFFFFFFFFFF"],
  uuidv4: ["FFFFFFFF-FFFF-4FFF-BFFF-FFFFFFFFFFFF"],
  isoDate: ["0001-01-01", "2024-02-29", "9999-12-31", "2025-02-29"],
  isoTime: ["00:00:00Z", "23:59:59.999+14:00", "12:00:00"],
  isoDateTime: [
    "0001-01-01T00:00:00Z",
    "9999-12-31T23:59:59.999Z",
    "2024-02-29T23:59:59-09:30",
    "2025-02-29T00:00:00Z",
  ],
};

/** The lengths or sizes at the bounds, and one beyond each. */
function sizesOf({ min, max }: Node, usual: number, most: number): number[] {
  const [least, greatest] = [Math.ceil(boundOf(min) ?? 0), Math.floor(boundOf(max) ?? Infinity)];
  const upper = greatest <= most ? [greatest, greatest + 1] : [Math.max(least, usual)];
  return [least, least - 1, ...upper].filter((size) => size >= 0 && size <= most + 1);
}

export const lengthsOf = (list: Node): number[] => sizesOf(list, LONG_LIST, MAX_LIST);

function textEdges(node: Node, sample: string): string[] {
  const filled = (piece: string, length: number): string =>
    Array.from(piece.repeat(Math.ceil(length / Array.from(piece).length)))
      .slice(0, length)
      .join("");
  const foreign = Math.max(boundOf(node.min) ?? 0, Math.min(5, boundOf(node.max) ?? 5));
  return [
    ...sizesOf(node, LONG_TEXT, MAX_TEXT).map((length) => filled(sample || "a", length)),
    filled("😀é港İß", Math.min(foreign, MAX_TEXT)),
    // A cut at an even length splits one of these in half.
    `a${filled("😀", Math.max(0, (Math.min(300, boundOf(node.max) ?? 300) >> 1) - 1))}`,
    ...(TEXTS[node.type] ?? []),
  ];
}

function numberEdges(node: Node): number[] {
  const isWhole = node.type === "int";
  const [step, far] = [
    node.multipleOf ?? (isWhole ? 1 : 0.001),
    isWhole ? Number.MAX_SAFE_INTEGER : 1e15,
  ];
  const [min, max] = [boundOf(node.min), boundOf(node.max)];
  return [
    ...(min === undefined ? [-far] : [min, min - step, ...(node.exclusiveMin ? [min + step] : [])]),
    ...(max === undefined ? [far] : [max, max + step, ...(node.exclusiveMax ? [max - step] : [])]),
    ...[0, 1, -1, 0.5],
  ];
}

const around = <Edge>(
  { min, max }: Node,
  shift: (bound: string | number, by: number) => Edge,
): Edge[] =>
  [min, max].flatMap((bound) =>
    bound === undefined ? [] : [-1, 0, 1].map((by) => shift(bound, by)),
  );

/** Boundary values for a node with no children. `sample` is a typical valid value of it. */
export function scalarEdges(node: Node, sample: unknown): unknown[] {
  if (!isAtom(node)) return node.type === "enum" ? node.options.slice(0, 50) : [];
  switch (node.type) {
    case "null":
      return [];
    case "boolean":
      return [true, false];
    case "int":
    case "float":
      return numberEdges(node);
    case "bigint":
      return [
        ...around(node, (bound, by) => String(BigInt(bound) + BigInt(by))),
        "0",
        "-1",
        String(2n ** 64n),
      ];
    case "date":
      return [
        ...around(node, (bound, by) => new Date(new Date(bound).getTime() + by).toISOString()),
        ...(TEXTS.isoDateTime ?? []),
      ];
    case "file": {
      const { type } = sample as Blob;
      const sized = sizesOf(node, 70_000, MAX_FILE).map(
        (size) => new File([new Uint8Array(size)], "example", { type }),
      );
      return [
        ...sized,
        new File([sample as Blob], "é 港.x", { type }),
        new File([sample as Blob], "example", { type: "x/y" }),
      ];
    }
    case "/":
      return ["", 0, [], {}];
    case "string":
    case "hex":
    case "uuid":
    case "uuidv4":
    case "base64":
    case "email":
    case "phoneISD":
    case "isoDate":
    case "isoDateTime":
    case "isoTime":
      return textEdges(node, String(sample));
  }
}

/**
 * Values of the wrong JSON type. A non-string gets text that does not parse as a number, since URLs
 * and forms send numbers as text.
 */
export const wrongKinds = (sample: unknown): unknown[] => [
  null,
  typeof sample === "string" ? 7 : "x!",
];
