/** A piece of a route's path. */
export type PathToken =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "param" | "wildcard"; readonly name: string }
  | { readonly kind: "group"; readonly tokens: readonly PathToken[] };

export interface PathParameter {
  readonly name: string;
  readonly isOptional: boolean;
  readonly isWildcard: boolean;
}

const NAME = String.raw`[$_\p{ID_Start}](?:[$\p{ID_Continue}]|\u200c|\u200d)*`;
const PIECE = new RegExp(String.raw`\\([^])|([:*])(?:(${NAME})|"((?:[^"\\]|\\[^])+)")|[^]`, "gu");
const PLAIN_NAME = new RegExp(`^${NAME}$`, "u");

/** Reads a path in Express 5's syntax: `/user/:id`, `/docs/*rest`, `/shop{/:lang}`. */
export function parsePath(path: string): PathToken[] {
  const open: PathToken[][] = [];
  let tokens: PathToken[] = [];
  for (const [piece, escaped, sigil, name, quoted = ""] of path.matchAll(PIECE)) {
    const last = tokens.at(-1);
    if (sigil) {
      tokens.push({
        kind: sigil === ":" ? "param" : "wildcard",
        name: name ?? quoted.replace(/\\([^])/g, "$1"),
      });
    } else if (piece === "{") {
      open.push(tokens);
      tokens = [];
    } else if (piece === "}") {
      const outer = open.pop();
      if (!outer) throw new TypeError(`The path ${path} closes a group that it did not open.`);
      tokens = [...outer, { kind: "group", tokens }];
    } else if (last?.kind === "text") {
      tokens[tokens.length - 1] = { kind: "text", text: last.text + (escaped ?? piece) };
    } else {
      tokens.push({ kind: "text", text: escaped ?? piece });
    }
  }
  if (open.length > 0) throw new TypeError(`The path ${path} leaves a group open.`);
  return tokens;
}

export function formatPathTokens(tokens: readonly PathToken[]): string {
  return tokens
    .map((token, index) => {
      if (token.kind === "text") return token.text.replace(/[{}()[\]+?!:*\\]/g, "\\$&");
      if (token.kind === "group") return `{${formatPathTokens(token.tokens)}}`;
      const next = tokens[index + 1];
      const runsOn =
        next?.kind === "text" && PLAIN_NAME.test(`a${Array.from(next.text)[0] ?? "/"}`);
      const name =
        PLAIN_NAME.test(token.name) && !runsOn
          ? token.name
          : `"${token.name.replace(/["\\]/g, "\\$&")}"`;
      return (token.kind === "param" ? ":" : "*") + name;
    })
    .join("");
}

export function parametersOf(tokens: readonly PathToken[], isOptional = false): PathParameter[] {
  return tokens.flatMap((token) => {
    if (token.kind === "text") return [];
    return token.kind === "group"
      ? parametersOf(token.tokens, true)
      : [{ name: token.name, isOptional, isWildcard: token.kind === "wildcard" }];
  });
}

export type FlatToken = Exclude<PathToken, { kind: "group" }>;

/** Every path that the optional groups allow, the longest first. */
export function variantsOf(tokens: readonly PathToken[]): FlatToken[][] {
  return tokens.reduce<FlatToken[][]>(
    (heads, token) => {
      const tails = token.kind === "group" ? [...variantsOf(token.tokens), []] : [[token]];
      return heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
    },
    [[]],
  );
}

/**
 * Reads a path in Express 4's syntax. Returns undefined if it uses regular expression syntax that tokens cannot
 * express.
 */
export function parseLegacyPath(path: string): PathToken[] | undefined {
  const tokens: PathToken[] = [];
  let wildcards = 0;
  const pieces = /([/.])?:(\w+)(\((?:[^()\\]|\\.)*\))?(\*)?(\?)?|\\([^\w])|[^]/g;
  for (const [piece, lead = "", name, pattern, star, optional, escaped] of path.matchAll(pieces)) {
    if (name !== undefined && !star) {
      const kind = pattern === "(*)" || pattern === "(.*)" ? "wildcard" : "param";
      const parts: PathToken[] = [
        { kind: "text", text: lead },
        { kind, name },
      ];
      tokens.push(...(optional ? [{ kind: "group", tokens: parts } as const] : parts));
    } else if (piece === "*") tokens.push({ kind: "wildcard", name: String(wildcards++) });
    else if (star || /^[?+()[\]{}|^$\\]$/.test(piece)) return undefined;
    else tokens.push({ kind: "text", text: escaped ?? piece });
  }
  return parsePath(formatPathTokens(withoutEmptyText(tokens)));
}

function withoutEmptyText(tokens: readonly PathToken[]): PathToken[] {
  return tokens.filter((token) => token.kind !== "text" || token.text !== "");
}
