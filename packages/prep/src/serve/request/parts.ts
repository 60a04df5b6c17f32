import type { InputPart } from "@prepkit/types";
import {
  ANY,
  kindsOf,
  mayBeAbsent,
  ownValue,
  resolved,
  setKey,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { parametersOf, parseLegacyPath, wire } from "@prepkit/types/internal/api";
import type { Request } from "express";
import { parseCookies } from "../server-libraries.cjs";
import { flatFieldsOf, readFlat } from "./flat-query";
import { readUrlEncoded } from "./text-fields";
import { TextConverter } from "./text-values";

export type TextPart = Exclude<InputPart, "body">;

/** Takes one part from a request, with the types that its schema asks for. It is not yet checked. */
export type PartReader = (req: TextSource) => unknown;

/** What is read of a request, apart from its body. */
export type TextSource = Pick<Request, "params" | "url" | "headers"> & {
  readonly route?: unknown;
  readonly signedCookies?: Record<string, unknown>;
};

/** `sentKeys` gives the keys for another library's schema that names none. */
function eachField(
  node: NodeOf<"object">,
  sentKeys: (req: TextSource) => object,
  convert: (field: Node, key: string, req: TextSource) => unknown,
): PartReader {
  const fields = Object.entries(node.keys).map(([key, field]) => ({ key, field }));
  const takesAll = fields.length === 0 && node.behaviour?.foreign && node.unknownKeys === "loose";
  const allFields = (req: TextSource): typeof fields =>
    Object.keys(sentKeys(req)).map((key) => ({ key, field: node.values ?? ANY }));
  return (req) => {
    const result: Record<string, unknown> = {};
    for (const { key, field } of takesAll ? allFields(req) : fields) {
      const value = convert(field, key, req);
      if (value !== undefined) setKey(result, key, value);
    }
    return result;
  };
}

function itemsOf(field: Node): Node | undefined {
  const target = resolved(field);
  return target.type === "array" ? target.items : undefined;
}

const routePathOf = (req: TextSource): unknown =>
  (req.route as { path?: unknown } | undefined)?.path;

/** A parameter that the route lacks is the declaration's fault, not the caller's. */
function assertInPath(req: TextSource, key: string): void {
  const path = routePathOf(req);
  if (typeof path === "string" && !/[{?]/.test(path))
    throw new TypeError(
      `receives.params declares "${key}", which the path ${path} does not have. For a parameter of a mount path, make the router with mergeParams: true.`,
    );
}

/** Express 5 gives a wildcard as a list of segments, Express 4 as text. */
function isLegacyWildcard(req: TextSource, key: string): boolean {
  const path = routePathOf(req);
  if (typeof path !== "string" || !path.includes("*")) return false;
  return parametersOf(parseLegacyPath(path) ?? []).some(
    ({ name, isWildcard }) => isWildcard && name === key,
  );
}

function paramsReader(node: NodeOf<"object">): PartReader {
  const converter = new TextConverter("params");
  return eachField(
    node,
    (req) => req.params,
    (field, key, req) => {
      const given = ownValue<string | string[]>(req.params, key);
      if (given === undefined) {
        if (!mayBeAbsent(field, "input")) assertInPath(req, key);
        return undefined;
      }
      const items = itemsOf(field);
      if (!items)
        return converter.single(field, typeof given === "string" ? given : given.join("/"));
      if (typeof given === "string" && !isLegacyWildcard(req, key)) {
        if (!wire.isCommaSafe(items) || given.startsWith("["))
          return converter.single(field, given);
        return given.split(",").map((item) => converter.single(items, item));
      }
      return (typeof given === "string" ? given.split("/") : given).map((segment) =>
        converter.single(items, segment),
      );
    },
  );
}

function queryReader(node: NodeOf<"object">, ruleKeys: readonly string[] = []): PartReader {
  // Drop API keys that the schema does not declare: a strict schema would refuse them, and a loose
  // one would pass them on.
  const skipped = ruleKeys.filter((key) => !Object.hasOwn(node.keys, key));
  const converter = new TextConverter("query");
  const fields = flatFieldsOf(node);
  return ({ url }) => {
    const start = url.indexOf("?");
    if (start < 0) return {};
    const flat = readFlat(url, start + 1, fields, converter);
    if (flat) return flat;
    const root = readUrlEncoded(url.slice(start + 1), node, "query");
    for (const key of skipped) root.children?.delete(key);
    return root.children ? converter.field(node, root) : {};
  };
}

function headersReader(node: NodeOf<"object">): PartReader {
  const converter = new TextConverter("headers");
  return eachField(
    node,
    (req) => req.headers,
    (field, key, req) => {
      const given = ownValue(req.headers, key.toLowerCase());
      if (given === undefined) return undefined;
      const text = typeof given === "string" ? given : given.join(", ");
      const items = itemsOf(field);
      if (!items || text.trim() === "" || text.startsWith("["))
        return converter.single(field, text);
      return text.split(",").map((item) => converter.single(items, item.trim()));
    },
  );
}

/**
 * Removes Express's `s:` (signed) and `j:` (JSON) cookie encodings, leaving the text that
 * `res.cookie()` was given, or its JSON. Used for fields that accept more than strings.
 */
function decodeExpressCookie(text: string, key: string, req: TextSource): string {
  // cookie-parser gives false for a bad signature.
  const verified = text.startsWith("s:") && ownValue(req.signedCookies ?? {}, key);
  if (verified) return typeof verified === "string" ? verified : JSON.stringify(verified);
  return text.replace(/^j:(?=[[{"]|null$)/, "");
}

function takesOnlyText(field: Node): boolean {
  const { type } = resolved(field);
  const isWritten = type === "date" || type === "bigint";
  return !isWritten && kindsOf(field).every((kind) => kind === "string" || kind === "null");
}

const ANY_STRUCTURE: Node = {
  type: "oneOf",
  alternatives: [
    { type: "map", values: ANY },
    { type: "array", items: ANY },
  ],
};

function cookiesReader(node: NodeOf<"object">): PartReader {
  const converter = new TextConverter("cookies");
  return (req) => {
    const cookies = parseCookies(req.headers.cookie ?? "");
    const read = eachField(
      node,
      () => cookies,
      (field, key) => {
        const given = ownValue(cookies, key);
        if (given === undefined) return undefined;
        const text = takesOnlyText(field) ? given : decodeExpressCookie(given, key, req);
        const isStructure = resolved(field).type === "/" && text !== given && /^[[{]/.test(text);
        return converter.single(
          isStructure ? ANY_STRUCTURE : field,
          text.replace(/^"(.*)"$/s, "$1"),
        );
      },
    );
    return read(req);
  };
}

export const partReaders: Record<
  TextPart,
  (node: NodeOf<"object">, ruleKeys?: readonly string[]) => PartReader
> = {
  params: paramsReader,
  query: queryReader,
  headers: headersReader,
  cookies: cookiesReader,
};
