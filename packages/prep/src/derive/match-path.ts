import { parsePath, variantsOf } from "@prepkit/types/internal/api";

type Params = Record<string, string | string[]>;

/** Matches as Express 5 does. The installed Express may be 4, which cannot read a description's paths. Bad escapes throw a URIError. */
export function pathMatcher(path: string): (pathname: string) => Params | undefined {
  const variants = variantsOf(parsePath(path)).map((tokens) => {
    const pieces = tokens.map((token) =>
      token.kind === "text"
        ? token.text.replace(/[^\w/]/g, "\\$&")
        : token.kind === "param"
          ? "([^/]+)"
          : "(.+)",
    );
    return {
      pattern: new RegExp(`^${pieces.join("").replace(/\/$/, "")}/?$`, "i"),
      parameters: tokens.filter((token) => token.kind !== "text"),
    };
  });
  return (pathname) => {
    for (const { pattern, parameters } of variants) {
      const values = pattern.exec(pathname)?.slice(1);
      if (!values) continue;
      return Object.fromEntries(
        parameters.map(({ kind, name }, index) => [
          name,
          kind === "wildcard"
            ? (values[index] ?? "").split("/").map(decodeURIComponent)
            : decodeURIComponent(values[index] ?? ""),
        ]),
      );
    }
    return undefined;
  };
}
