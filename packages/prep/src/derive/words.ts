// Names of fields and path segments, whatever their spelling.

export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

/** The same text for `taskId`, `task_id` and `Task-ID`. */
export const plainName = (name: string): string => wordsOf(name).join("");

/** The same text for a noun's singular and its plural. */
export const stemOf = (name: string): string =>
  plainName(name)
    .replace(/people$/, "person")
    .replace(/children$/, "child")
    .replace(/(?:f|ves)$/, "v")
    .replace(/ys?$/, "i")
    .replace(/(?<=.)[es]+$/, "");
