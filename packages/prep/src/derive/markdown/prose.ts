import type MarkdownIt from "markdown-it";
import { loadMarkdownIt } from "../docs-libraries.cjs";

type Token = ReturnType<ReturnType<typeof MarkdownIt>["parse"]>[number];

let renderer: ReturnType<typeof MarkdownIt> | undefined;
let detector: ReturnType<typeof MarkdownIt> | undefined;

/** Raw HTML stays text. Images are off because the page fetches nothing. */
export function markdownToHtml(text: string): string {
  const html = (renderer ??= loadMarkdownIt()({ html: false }).disable("image")).render(text);
  // A Content Security Policy would block the style attribute that aligns a table's cell.
  return html.replace(/(<t[hd]) style="text-align:(\w+)"/g, '$1 class="$2"');
}

function tokensOf(text: string): Token[] {
  return (detector ??= loadMarkdownIt()({ html: true })).parse(`${text}\n\nend`, {});
}

const withChildren = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) => [token, ...(token.children ?? [])]);

const hasHtml = (text: string): boolean =>
  text.includes("<") &&
  withChildren(tokensOf(text)).some(({ type }) => type === "html_block" || type === "html_inline");

/** Escapes each `<` outside code. To find those inside, it parses the text with a numbered mark for each. */
function escapeOutsideCode(text: string): string {
  const mark = (offset: number): string => `\ue000${String(offset)}\ue001`;
  const code = withChildren(tokensOf(text.replace(/</g, (_, offset: number) => mark(offset))))
    .filter(({ type }) => type === "code_inline" || type === "code_block" || type === "fence")
    .map(({ content }) => content)
    .join("");
  const escaped = text.replace(/</g, (sign, offset: number) =>
    code.includes(mark(offset)) ? sign : "&lt;",
  );
  // The text itself may contain the marks. If any HTML survived because of that, escape every `<`.
  return hasHtml(escaped) ? text.replaceAll("<", "&lt;") : escaped;
}

/** Markdown that can sit inside a larger file: it holds no HTML, and leaves no code block open. */
export function containedMarkdown(text: string): string {
  const safe = hasHtml(text) ? escapeOutsideCode(text) : text;
  const last = tokensOf(safe).at(-1);
  return last?.type === "fence" ? `${safe}\n${last.markup}` : safe;
}
