// All text from an API description goes through one of these functions, which escape it for the
// generated code.

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function quote(text: string): string {
  // U+2028 and U+2029 end a line in code, and `</script>` would end an inline script.
  return JSON.stringify(text).replace(
    /[\u2028\u2029]|<(?=\/|!--)/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A key in a type. */
export function typeKey(key: string): string {
  return IDENTIFIER.test(key) ? key : quote(key);
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function valueKey(key: string): string {
  return key === "__proto__" ? `[${quote(key)}]` : typeKey(key);
}

/** JSON data as an expression, or with `typeKey`, as a type. */
export function literal(value: unknown, key: (name: string) => string = valueKey): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, key)).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).flatMap(([name, member]: [string, unknown]) => {
    // TypeScript types a key such as `constructor` from Object's own member and then rejects the
    // value. JSON.parse hides the value from it.
    const isMistyped = key === valueKey && name in Object.prototype && typeof member === "object";
    const source = isMistyped
      ? `/* @__PURE__ */ JSON.parse(${quote(JSON.stringify(member))})`
      : member !== undefined && literal(member, key);
    return source ? `${key(name)}: ${source}` : [];
  });
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

/** Returns a doc comment with a trailing line break, or "" if there is no text. */
export function comment(paragraphs: readonly (string | false | undefined)[]): string {
  const text = paragraphs.filter(Boolean).join("\n\n").trim();
  // Backslashes stop the text from ending the comment or acting as a compiler directive.
  const lines = text
    .replaceAll("*/", "*\\/")
    .replace(/<\//g, "<\\/")
    .replace(/@(?=ts-|jsx|internal)/g, "\\@")
    .split(/\r\n|[\n\r\u2028\u2029]/);
  if (text === "") return "";
  return lines.length === 1
    ? `/** ${lines.join("")} */\n`
    : `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

export function deprecation(deprecated: boolean | string | undefined): string | undefined {
  return deprecated
    ? `@deprecated${typeof deprecated === "string" ? ` ${deprecated}` : ""}`
    : undefined;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function block(members: readonly string[]): string {
  return members.length > 0 ? `{\n${indent(members.join("\n"))}\n}` : "{}";
}

/**
 * Keeps only characters that every compiler accepts in an identifier: ASCII word characters, and
 * letters that have long been in Unicode.
 */
export function identifierPart(text: string): string {
  const established =
    /[\w\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u021f\u0391-\u03a1\u03a3-\u03ce\u0400-\u045f\u05d0-\u05ea\u0621-\u063a\u0641-\u064a\u3041-\u3094\u30a1-\u30fa\u30fc\u4e00-\u9fa5\uac00-\ud7a3]/g;
  return text.match(established)?.join("") ?? "";
}

export const lowerFirst = (name: string): string =>
  name.replace(/^./u, (first) => first.toLowerCase());
