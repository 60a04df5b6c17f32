import { safeHtml, svgSanitizer } from "./html";
import { refuse, step, type Step } from "./step";
import { decodeBase64 } from "./text";

/** The options of `safeUrl`. */
export interface SafeUrlOptions {
  /** Schemes beyond http, https, ftp, mailto, tel and sms. */
  allow?: readonly string[];
  /** Schemes that are refused besides. */
  deny?: readonly string[];
  /** The only schemes. It overrides `allow` and `deny`. */
  only?: readonly string[];
  /** Repairs `example.com/page` with this scheme. */
  defaultScheme?: string;
  /** Lets `/page`, `./page`, `?query` and `#anchor` pass. */
  relative?: boolean;
}

const USUAL_SCHEMES = ["http", "https", "ftp", "mailto", "tel", "sms"];
const SCRIPT = /^(?:java|vb)script$/;
const HOST_FIRST =
  /^(?:\/\/)?(?:localhost|[\p{L}\p{N}-]{1,63}(?:\.[\p{L}\p{N}-]{1,63}){1,20})(?::\d{1,5})?(?:[/?#]|$)/u;
const INERT_DATA =
  /^(?:(?:image|audio|video|font)\/[\w.-]+|text\/(?:plain|csv)|application\/(?:json|pdf|octet-stream)|)$/;
/** Converting a host name to ASCII takes quadratic time. */
const MAX_LENGTH = 8192;
const BASE = "https://relative.invalid";

const schemesOf = (list: readonly string[] = []): string[] =>
  list.map((scheme) => scheme.toLowerCase().replace(/:$/, ""));
const parse = (text: string, base?: string): URL | undefined =>
  URL.canParse(text, base) ? new URL(text, base) : undefined;

/**
 * Percent-encodes quotes, angle brackets and spaces. The URL parser leaves them in some URLs, where they could
 * end an HTML attribute.
 */
function withoutQuotes(href: string): string {
  return href.replace(
    /["'<>` ]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, "%25"));
  } catch {
    return refuse("a data URL that holds UTF-8 text");
  }
}

function cleanData({ href }: URL): string {
  const [, head, payload = ""] = /^data:([^,#]*),([^#]*)/.exec(href) ?? [];
  const [type = "", ...parameters] = (head ?? "?")
    .toLowerCase()
    .split(";")
    .map((part) => part.trim());
  if (INERT_DATA.test(type) && !/svg|xml/.test(type)) return withoutQuotes(href);
  if (type !== "text/html" && type !== "image/svg+xml")
    return refuse("a data URL of a media type that cannot run code");
  const markup =
    parameters.at(-1) === "base64"
      ? decodeBase64()(percentDecode(payload))
      : percentDecode(payload);
  const clean = type === "text/html" ? safeHtml() : svgSanitizer();
  return withoutQuotes(`data:${type};charset=utf-8,${encodeURIComponent(clean(markup))}`);
}

/**
 * The URL as a browser would read it, if its scheme is allowed. `javascript:` and `vbscript:` never are.
 * @example
 * safeUrl({ only: ["https"], defaultScheme: "https" })("example.com"); // "https://example.com/"
 */
export function safeUrl({ allow, deny, only, defaultScheme, relative }: SafeUrlOptions = {}): Step {
  const denied = only ? [] : schemesOf(deny);
  const allowed = (only ? schemesOf(only) : [...USUAL_SCHEMES, ...schemesOf(allow)]).filter(
    (scheme) => !denied.includes(scheme) && !SCRIPT.test(scheme),
  );
  const expected = `a URL (${allowed.join(", ")})`;
  return step(`safe URL (${allowed.join(", ")})`, (given) => {
    const text = given.trim();
    if (text.length > MAX_LENGTH && !/^data:/i.test(text))
      return refuse(`a URL of at most ${String(MAX_LENGTH)} characters`);
    const url = parse(
      defaultScheme && HOST_FIRST.test(text)
        ? `${defaultScheme}://${text.replace(/^\/\//, "")}`
        : text,
    );
    if (!url) {
      const isLocal =
        relative &&
        /^(?:\.{0,2}\/|[?#])/.test(text) &&
        !/[\p{Cc}\\]|^\/[/&]/u.test(text) &&
        parse(text, BASE)?.origin === BASE;
      return isLocal ? withoutQuotes(text) : refuse(expected);
    }
    const scheme = url.protocol.slice(0, -1);
    const parts = scheme.split("+");
    // `git+https` is allowed when both parts are. A scheme such as `view-source` wraps another URL.
    const isAllowed =
      !denied.includes(scheme) &&
      (allowed.includes(scheme) || parts.every((part) => allowed.includes(part)));
    const wrapsScript =
      scheme !== "data" &&
      /^(?:[\w+.-]{1,32}:){0,8}?(?:(?:java|vb)script|data):/i.test(
        url.pathname.replace(/%[01][\da-f]|%20|\s/gi, ""),
      );
    if (!isAllowed || wrapsScript || parts.some((part) => SCRIPT.test(part)))
      return refuse(expected);
    return scheme === "data" ? cleanData(url) : withoutQuotes(url.href);
  });
}
