// eslint-disable-next-line no-control-regex -- these are the characters that JSON escapes
const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

/** Below this length, a loop is quicker than starting the pattern. */
const SHORT_TEXT = 32;

function needsEscape(text: string): boolean {
  if (text.length > SHORT_TEXT) return NEEDS_ESCAPE.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800) return true;
  }
  return false;
}

/** What JSON has between the quotes. */
export function escape(text: string): string {
  return needsEscape(text) ? JSON.stringify(text).slice(1, -1) : text;
}

export function quote(text: string): string {
  return `"${escape(text)}"`;
}

