import MarkdownIt from "markdown-it";

let renderer: ReturnType<typeof MarkdownIt> | undefined;
let detector: ReturnType<typeof MarkdownIt> | undefined;

/** Raw HTML stays text. Images are off because the page fetches nothing. */
export function markdownToHtml(text: string): string {
  return (renderer ??= MarkdownIt({ html: false }).disable("image")).render(text);
}

/** Markdown that can sit inside a larger file: it holds no HTML, and leaves no code block open. */
export function containedMarkdown(text: string): string {
  const tokens = (detector ??= MarkdownIt({ html: true })).parse(`${text}\n\nend`, {});
  const hasHtml = tokens.some(
    ({ type, children }) =>
      type === "html_block" || children?.some((child) => child.type === "html_inline"),
  );
  if (hasHtml) return containedMarkdown(text.replaceAll("<", "&lt;"));
  const last = tokens.at(-1);
  return last?.type === "fence" ? `${text}\n${last.markup}` : text;
}
