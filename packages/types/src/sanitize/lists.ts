import { fingerprint } from "../definition/plain-values";
import { normalized, step, type Step } from "./step";

type Texts = string | readonly unknown[];

function parts(value: unknown, separator: string | RegExp): unknown[] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items.flatMap((item) =>
    typeof item === "string"
      ? item
          .split(separator)
          .map((part) => part.trim())
          .filter(Boolean)
      : [item],
  );
}

const isListable = (value: unknown): boolean => typeof value === "string" || Array.isArray(value);

/**
 * Splits text, or each text of a list, into trimmed parts that are not empty.
 * @example
 * array(string()).clean(split(","));
 */
export function split(separator: string | RegExp = ","): Step<Texts, string[]> {
  // What is not text passes through, for the schema to refuse.
  return step(
    `split at ${JSON.stringify(String(separator))}`,
    (value: Texts) => (isListable(value) ? parts(value, separator) : value) as string[],
    "any",
  );
}

function distinct<Item>(items: readonly Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(fingerprint(item)).size);
}

/**
 * Removes the later of equal items.
 * @example
 * array(string()).clean(dedupe());
 */
export function dedupe(): (<Item>(items: readonly Item[]) => Item[]) &
  Pick<Step, "label" | "takes"> {
  return Object.assign(<Item>(items: readonly Item[]): Item[] => distinct(items), {
    label: "remove duplicates",
    takes: "list",
  } as const);
}

/**
 * A list or comma-separated text as tags: trimmed, passed through `filter` (lower case by default), with no blanks and no repeats.
 * @example
 * array(string()).clean(tags());
 */
export function tags(
  filter: (tag: string) => string = (tag) => tag.toLowerCase(),
): Step<Texts, string[]> {
  const tidy = (tag: unknown): unknown =>
    typeof tag === "string" || typeof tag === "number"
      ? filter(normalized(String(tag)).replace(/\s+/g, " "))
      : tag;
  const run = (value: Texts): unknown =>
    isListable(value)
      ? distinct(
          parts(value, ",")
            .map(tidy)
            .filter((tag) => tag !== ""),
        )
      : value;
  return step("tags", run as (value: Texts) => string[], "any");
}
