// A named type has one declaration and many uses. This file lists the traits that belong to a use, not to the
// type.

/** The documentation traits of a type, which each use of it can override. */
export const DOC_TRAITS = ["title", "description", "examples"] as const;

/** The markers of a field in a CRUD model. */
const MARKERS = ["public", "key", "auto", "readOnly", "version", "derived", "mapped"] as const;

/** The traits that a use can add regardless of its position, unlike `optional` or `permission`. */
export const VARIATIONS: readonly [...typeof DOC_TRAITS, ...typeof MARKERS] = [
  ...DOC_TRAITS,
  ...MARKERS,
];

const USE_TRAITS: ReadonlySet<string> = new Set([
  ...VARIATIONS,
  "optional",
  "nullable",
  "default",
  "computedDefault",
  "requiredIf",
  "permission",
  "onDemand",
  "deprecated",
  "beta",
  "experimental",
]);

export const isOfType = (key: string): boolean => !USE_TRAITS.has(key) && key !== "name";
export const isOfUse = (key: string): boolean => USE_TRAITS.has(key);
/** A lazy() node is only a reference, so all its traits belong to the use, including checks and cleaning steps. */
export const isOfLazyUse = (key: string): boolean => !["type", "resolve", "name"].includes(key);
