import xss from "xss";
import { refuse, step, type Step } from "./step";

type Allowed = Readonly<Record<string, readonly string[]>>;

// The package's types put these on the module, but only its default export has them in both module systems.
const { FilterXSS, escapeAttrValue } = xss as unknown as typeof import("xss");

const DROPPED_WITH_CONTENT = [
  "script",
  "style",
  "iframe",
  "object",
  "noscript",
  "template",
  "foreignobject",
];

/** The xss package rescans a tag for each space in it. This limits the total of that work for one text. */
const MAX_WORK = 2_000_000;

/** A `<` that opens no tag, as in "I <3 you" or "<ada@example.com>". The sanitizer would drop the prose up to the next `>`. */
const STRAY_BRACKET =
  /<(?!!--|!\[|!doctype|\?xml|\?php|\/?[a-z][a-z\d:-]{0,100}(?:[\s/][^<]|\/?>))/gi;

/** What could be a tag whose attributes have no values, or the middle of "if a<b and c>d". */
const WORDS_IN_BRACKETS = /<([a-z]\w{0,20}) ([^<>="'/]{1,200})>/gi;
const BARE_ATTRIBUTE =
  /^(?:|data-.*|allowfullscreen|alt|async|autofocus|autoplay|checked|class|contenteditable|controls|defer|disabled|download|hidden|href|itemscope|loop|multiple|muted|noshade|nowrap|open|playsinline|readonly|required|reversed|selected|src|style|title)$/i;

function withProseEscaped(html: string): string {
  // No tag is closed after the last `>`.
  const end = html.lastIndexOf(">") + 1;
  const closed = html
    .slice(0, end)
    .replace(STRAY_BRACKET, "&lt;")
    .replace(WORDS_IN_BRACKETS, (whole, name: string, words: string) =>
      DROPPED_WITH_CONTENT.includes(name.toLowerCase()) ||
      words.split(/\s/).every((word) => BARE_ATTRIBUTE.test(word))
        ? whole
        : `&lt;${whole.slice(1)}`,
    );
  return closed + html.slice(end).replaceAll("<", "&lt;");
}

function workOf(tag: string): number {
  const spaces = tag.length - tag.replace(/\s+/g, "").length;
  return spaces * (spaces + tag.length / 100);
}

function sanitizer(
  allow: Allowed | undefined,
  onTagAttr?: XSS.OnTagAttrHandler,
): (html: string) => string {
  const list = allow && {
    whiteList: Object.fromEntries(
      Object.entries(allow).map(([tag, attributes]) => [tag, [...attributes]]),
    ),
  };
  let work = 0;
  const filter = new FilterXSS({
    ...list,
    ...(onTagAttr && { onTagAttr }),
    onTag: (_name, tag) =>
      (work += workOf(tag)) > MAX_WORK
        ? refuse("HTML with fewer spaces inside its tags")
        : undefined,
    stripIgnoreTag: true,
    stripIgnoreTagBody: DROPPED_WITH_CONTENT,
  });
  return (html) => {
    work = 0;
    return filter.process(withProseEscaped(html));
  };
}

/**
 * Keeps harmless markup and removes the rest, with the `xss` package. `allow` replaces its list of tags and their attributes.
 * @example
 * string().clean(safeHtml({ allow: { b: [], a: ["href"] } })).max(10_000);
 */
export function safeHtml({
  allow,
}: {
  /** The tags that stay, each with the attributes that it may keep. */
  allow?: Allowed;
} = {}): Step {
  return step("safe HTML", sanitizer(allow));
}

const SHAPES = [
  "svg",
  "g",
  "path",
  "rect",
  "circle",
  "ellipse",
  "line",
  "polyline",
  "polygon",
  "text",
  "tspan",
  "title",
  "desc",
];
const DRAWING =
  "xmlns viewbox width height x y x1 y1 x2 y2 cx cy r rx ry d points transform fill fill-rule stroke stroke-width stroke-linecap stroke-linejoin opacity font-size".split(
    " ",
  );

/** Keeps shapes and their geometry. SVG is case-sensitive, and the sanitizer lower-cases names. */
export function svgSanitizer(): (svg: string) => string {
  const restoreCase: XSS.OnTagAttrHandler = (_tag, name, value) =>
    name === "viewbox" ? `viewBox="${escapeAttrValue(value)}"` : undefined;
  return sanitizer(Object.fromEntries(SHAPES.map((tag) => [tag, DRAWING])), restoreCase);
}
