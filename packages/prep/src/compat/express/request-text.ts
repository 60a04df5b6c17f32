// Earlier middleware may have changed `req.params` and `req.query`, as in `req.query.tenant = user.tenant`.
// A wrapped handler expects those values, so they are what is checked.
import { isDeepStrictEqual } from "node:util";
import { isRecord, mapValues } from "@prepkit/types/internal";
import type { Request } from "express";
import type { TextSource } from "../../serve/request/parts";
import { toText } from "../../serve/request/text-fields";
import { settingsOf } from "../../serve/response/json-style";

/** The pairs with which a caller would send the value in a query. */
function pairsOf(key: string, value: unknown): [string, string][] {
  const isStructure = Array.isArray(value) || (isRecord(value) && !("toJSON" in value));
  const members = isStructure ? Object.entries(value) : [];
  if (members.length > 0) return members.flatMap(([name, one]) => pairsOf(`${key}[${name}]`, one));
  return value === undefined ? [] : [[key, toText(value)]];
}

function searchOf({ url }: Request): string {
  const start = url.indexOf("?");
  return start < 0 ? "" : url.slice(start + 1);
}

/** The keys of the query that middleware has set, changed or removed, each with its value now. */
export function queryChanges(req: Request): [key: string, value: unknown][] {
  // On Express 5, `query` is a getter that parses anew each time, until middleware replaces it.
  if (!Object.hasOwn(req, "query")) return [];
  const parse = settingsOf(req)["query parser fn"] as ((text: string) => object) | undefined;
  const search = searchOf(req);
  const sent = new Map<string, unknown>(search ? Object.entries(parse?.(search) ?? {}) : []);
  const now = new Map<string, unknown>(Object.entries(Object(req.query) as object));
  return [...new Set([...sent.keys(), ...now.keys()])]
    .filter((key) => !isDeepStrictEqual(pairsOf(key, sent.get(key)), pairsOf(key, now.get(key))))
    .map((key) => [key, now.get(key)]);
}

/** Whether a key of a query or a form, such as `filter[age]`, belongs to the field of that name. */
export const belongsTo = (key: string, name: string): boolean =>
  key === name || key.startsWith(`${name}[`);

/** A URL with the query that Express has parsed. It may differ from prepkit's reading, as for `?[role]=admin`. */
export const urlOfParsedQuery = (req: Request): string =>
  `?${new URLSearchParams(Object.entries(Object(req.query) as object).flatMap(([key, value]) => pairsOf(key, value))).toString()}`;

export function urlWith(req: Request, changes: ReturnType<typeof queryChanges>): string {
  if (changes.length === 0) return req.url;
  const kept = searchOf(req)
    .split("&")
    .filter((pair) => {
      const [key = ""] = new URLSearchParams(pair).keys();
      return !changes.some(([name]) => belongsTo(key, name));
    });
  const added = changes.flatMap(([key, value]) => pairsOf(key, value));
  return `?${[...kept, new URLSearchParams(added).toString()].join("&")}`;
}

const isText = (value: unknown): value is string | string[] | undefined =>
  typeof value === "string" || value === undefined || Array.isArray(value);

/** The request as text, with this URL for its query. */
export function textSourceOf(req: Request, url: string): TextSource {
  if (url === req.url && Object.values(req.params).every(isText)) return req;
  return {
    // Express 4's types do not allow a list as a wildcard's value.
    params: mapValues(req.params, (value) =>
      isText(value) ? value : toText(value),
    ) as TextSource["params"],
    url,
    headers: req.headers,
    route: req.route as unknown,
    signedCookies: req.signedCookies as TextSource["signedCookies"],
  };
}
