// Earlier middleware may have changed `req.params` and `req.query`, as in `req.query.tenant = user.tenant`.
// A wrapped handler expects those values, so they are what is checked.
import { isDeepStrictEqual } from "node:util";
import { mapValues } from "@prepkit/types/internal";
import type { Request } from "express";
import type { TextSource } from "../../serve/request/parts";
import { settingsOf } from "../../serve/response/json-style";

/** A value as a caller would write it in a URL. */
function asText(value: unknown): string {
  const json = typeof value === "object" ? JSON.stringify(value) : undefined;
  if (json === undefined) return String(value);
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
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
    .filter((key) => !isDeepStrictEqual(sent.get(key), now.get(key)))
    .map((key) => [key, now.get(key)]);
}

/** Whether a key of a query or a form, such as `filter[age]`, belongs to the field of that name. */
export const belongsTo = (key: string, name: string): boolean =>
  key === name || key.startsWith(`${name}[`);

function urlWith(req: Request, changes: ReturnType<typeof queryChanges>): string {
  const kept = searchOf(req)
    .split("&")
    .filter((pair) => {
      const [key = ""] = new URLSearchParams(pair).keys();
      return !changes.some(([name]) => belongsTo(key, name));
    });
  const added = changes
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): [string, string] => [key, asText(value)]);
  return `?${[...kept, new URLSearchParams(added).toString()].join("&")}`;
}

const isText = (value: unknown): value is string | string[] | undefined =>
  typeof value === "string" || value === undefined || Array.isArray(value);

/** The request as text, with the given changes to its query. */
export function textSourceOf(req: Request, changes: ReturnType<typeof queryChanges>): TextSource {
  const hasTextParams = Object.values(req.params).every(isText);
  if (changes.length === 0 && hasTextParams) return req;
  return {
    // Express 4's types do not allow a list as a wildcard's value.
    params: mapValues(req.params, (value) =>
      isText(value) ? value : asText(value),
    ) as TextSource["params"],
    url: changes.length > 0 ? urlWith(req, changes) : req.url,
    headers: req.headers,
    route: req.route as unknown,
    signedCookies: req.signedCookies as TextSource["signedCookies"],
  };
}
