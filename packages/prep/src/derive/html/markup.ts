import { markdownToHtml } from "../markdown/prose";

/**
 * HTML that is safe to send. The `markup` template inserts it as it is, and escapes plain strings.
 */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Part = Markup | string | number | false | undefined | readonly Part[];

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

const escape = (character: string): string => ESCAPES[character] ?? "";

function render(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (typeof part === "object") return part.map(render).join("");
  return part === false || part === undefined ? "" : String(part).replace(/[&<>"']/g, escape);
}

/** Escapes text for use between tags, where quotes need no escaping. */
export const content = (text: string): Markup => new Markup(text.replace(/[&<>]/g, escape));

/**
 * JSON as an attribute value, quotes included. It uses single quotes, so that JSON's double quotes
 * need no escaping.
 */
export const jsonAttribute = (value: object): Markup =>
  new Markup(`'${JSON.stringify(value).replace(/[&<>']/g, escape)}'`);

const compacted = new WeakMap<TemplateStringsArray, string[]>();

/** Builds markup. Text in a `${}` is escaped; the template's own line breaks and indentation are dropped. */
export function markup(fixed: TemplateStringsArray, ...parts: Part[]): Markup {
  const pieces = compacted.get(fixed) ?? fixed.map((piece) => piece.replace(/\n\s*/g, ""));
  compacted.set(fixed, pieces);
  return new Markup(pieces.map((piece, index) => piece + render(parts[index])).join(""));
}

export function prose(markdown: string | undefined): Markup {
  return new Markup(markdown ? `<div class="prose">${markdownToHtml(markdown)}</div>` : "");
}
