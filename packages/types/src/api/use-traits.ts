// A named type has one declaration and many uses. These traits belong to a use.

/** What describes a type, and can be worded anew for one use of it. */
export const WORDING = ["title", "description", "examples"] as const;

/** What a model says of a field. */
const MARKERS = ["public", "key", "auto", "readOnly", "version", "derived", "mapped"] as const;

/** The traits that a use can add without saying where it stands. */
export const VARIATIONS: readonly [...typeof WORDING, ...typeof MARKERS] = [...WORDING, ...MARKERS];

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
/** A lazy() node is nothing but a use, so its checks and cleaning steps are the use's too. */
export const isOfLazyUse = (key: string): boolean => !["type", "resolve", "name"].includes(key);
