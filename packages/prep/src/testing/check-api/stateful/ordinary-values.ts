// Makes requests that are likely to succeed: texts that no row has yet, times in order, and no unusual state.
import { explainNode, isRecord, mayBeAbsent, resolved, type Node } from "@prepkit/types/internal";
import { sampleOf } from "../../../derive/samples/sample";
import { boundOf } from "../../../derive/samples/scalars";
import { requestNode } from "../drafts";
import { edited, type Edit, type Path } from "../edits";
import { classifyRequest, type Target } from "../target";
import type { Draft, Parts } from "../wire";
import { nameAt } from "./answers";
import { isSupply, suggestsActive, suggestsHidden, suggestsPublic } from "./names";

export interface ValueChoice {
  /** Chooses among options and alternatives. */
  readonly seed: number;
  /** Whether to leave out an optional field. */
  readonly omits: (path: Path) => boolean;
  /** The least numbers, and the declared examples and defaults. */
  readonly isModest?: boolean;
  readonly isPast?: boolean;
}

/** Finds the unique part of a made-up text, even after the server has changed its case. */
export const MARKERS: RegExp = /qz[a-z]{4}/gi;

const [DAY, HOUR] = [86_400_000, 3_600_000];
const ATTEMPTS = 30;

interface Field {
  readonly path: Path;
  readonly node: Node;
  readonly value: unknown;
}

const fits = (node: Node, value: unknown): boolean => {
  try {
    return explainNode(value, node).length === 0;
  } catch {
    // A check that throws is found when the request is sent.
    return true;
  }
};

/** Every value of a sample that is no object or list. An optional one that is to be left out has no value. */
function fieldsIn(given: Node, value: unknown, path: Path, choice: ValueChoice): Field[] {
  const node = resolved(given);
  if (node.type === "oneOf") {
    const chosen = node.alternatives.find((one) => fits(one, value));
    return chosen ? fieldsIn(chosen, value, path, choice) : [];
  }
  if (node.type === "array" && Array.isArray(value))
    return value.flatMap((item, index) => fieldsIn(node.items, item, [...path, index], choice));
  if (node.type !== "object" || !isRecord(value)) return [{ path, node, value }];
  return Object.entries(node.keys).flatMap(([key, field]) => {
    const at = [...path, key];
    if (value[key] === undefined) return [];
    return path.length > 0 && mayBeAbsent(field, "input") && choice.omits(at)
      ? { path: at, node: field, value: undefined }
      : fieldsIn(field, value[key], at, choice);
  });
}

export class OrdinaryValues {
  private count: number;

  constructor(seed: number) {
    this.count = Math.abs(seed) * 1009;
  }

  /** Moves past the texts that an earlier run may have left in the database. */
  skipAhead(): void {
    this.count += 1 + (this.count % 7919);
  }

  marker(): string {
    const number = this.count++;
    return `qz${[1, 26, 676, 17_576].map((unit) => String.fromCharCode(97 + (Math.floor(number / unit) % 26))).join("")}`;
  }

  /** Undefined if no valid request is found. */
  draft(target: Target, choice: ValueChoice): Draft | undefined {
    const [node, [format = "json"]] = [requestNode(target), target.plan.body?.accepts ?? []];
    const isValid = (parts: unknown): boolean =>
      classifyRequest(target, { format, parts: parts as Parts }) === "valid";
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const seed = choice.seed + attempt * 101;
      const sample = sampleOf(node, { direction: "input", seed });
      const fields = fieldsIn(node, sample, [], choice);
      const edits = this.editsFor(fields, { ...choice, seed });
      let parts = edits.reduce(edited, sample);
      // A rule across fields refuses some edit, so each is kept only if the request stays valid.
      if (!isValid(parts) && attempt > 3)
        parts = edits.reduce((whole, edit) => {
          const next = edited(whole, edit);
          return isValid(next) || !isValid(whole) ? next : whole;
        }, sample);
      if (isValid(parts)) return { format, parts: parts as Parts };
    }
    return undefined;
  }

  private editsFor(fields: readonly Field[], choice: ValueChoice): Edit[] {
    // A Tuesday, in a week that no recent request has used.
    const today = Math.floor(Date.now() / DAY);
    const start = (today + 7 - ((today + 2) % 7) + 7 * (this.count++ % 47)) * DAY + 10 * HOUR;
    let timeCount = 0;
    return fields.flatMap((field): Edit[] => {
      const { path, node, value } = field;
      if (value === undefined) return [{ path, value }];
      const time = timeLike(field, start, timeCount, choice);
      if (time !== undefined) timeCount++;
      const found = time ?? this.candidatesFor(field, choice).find((one) => fits(node, one));
      return found === undefined ? [] : [{ path, value: found }];
    });
  }

  private candidatesFor({ path, node, value }: Field, { seed, isModest }: ValueChoice): unknown[] {
    const name = nameAt(path);
    const isKept = isModest && (node.examples ?? node.default) !== undefined;
    if (path[0] === "query" && node.default !== undefined) return [];
    if (node.type === "enum") return isKept ? [] : [optionOf(node.options, node.default, seed)];
    if (node.type === "boolean") {
      if (suggestsHidden(name) || suggestsPublic(name)) return [false];
      return isKept ? [] : [suggestsActive(name) || node.default !== true];
    }
    const another = (): unknown =>
      sampleOf(
        { ...node, examples: undefined, default: undefined },
        { direction: "input", seed: this.count++ },
      );
    if (node.type === "int" || node.type === "float") {
      if (isSupply(name)) return [10_000, 1000, 100, boundOf(node.max)];
      return isModest ? (isKept ? [] : [1, boundOf(node.min)]) : [another()];
    }
    if (typeof value !== "string" || node.semantic === "password") return [];
    if (isKept && !/name|title|slug|mail|label/i.test(name)) return [];
    const marker = this.marker();
    if (value.includes("@") || /e-?mail/i.test(name)) return [`${marker}@example.com`];
    const own = node.type === "string" && node.format === undefined;
    return [...(own ? [value + marker, marker, marker.toUpperCase()] : []), another(), another()];
  }
}

/** An option that is not the default, where one such leaves the row in ordinary use. */
function optionOf(options: readonly unknown[], usual: unknown, seed: number): unknown {
  const ordinary = options.filter(
    (one) => !suggestsHidden(String(one)) && !suggestsPublic(String(one)),
  );
  const unusual = ordinary.filter((one) => one !== usual);
  const from = [unusual, ordinary, options.slice(0, 1)].find(({ length }) => length > 0) ?? [];
  return from[Math.abs(seed) % from.length];
}

/** The request's next time, in the field's format, or undefined if it holds none. So an end comes after its start. */
function timeLike(
  { path, node, value }: Field,
  start: number,
  index: number,
  choice: ValueChoice,
): string | undefined {
  const name = nameAt(path);
  const isTime = typeof value === "string" && /^(?:\d{4}-\d\d-\d\d|\d\d:\d\d)/.test(value);
  const isNamed =
    node.type === "string" && /(?:^|_)(?:date|at|on)$|[a-z](?:Date|At|On)$/.test(name);
  if (!isTime && !isNamed) return undefined;
  const back = /birth|born|dob/i.test(name) ? 1560 : choice.isPast ? 52 : 0;
  const after = (step: number): string =>
    new Date(start - back * 7 * DAY + index * step).toISOString();
  const [byDay, byHour] = [after(DAY), after(HOUR)];
  const times = [byHour.slice(11, 16), byHour.slice(11, 19), `${byHour.slice(11, 19)}Z`];
  const dates = [
    choice.seed % 2 === 0 ? byHour : byDay,
    `${byHour.slice(0, 19)}Z`,
    byDay.slice(0, 10),
  ];
  return [
    ...(/date$/i.test(name) && !String(value).includes("T") ? dates.reverse() : dates),
    ...times,
  ].find((one) => fits(node, one));
}
