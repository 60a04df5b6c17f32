export { humanDate, humanTime, type HumanDateOptions } from "./dates";
export { safeHtml } from "./html";
export { dedupe, split, tags } from "./lists";
export type { Step } from "./step";
export {
  allowChars,
  anonymizeIp,
  decodeBase64,
  denyChars,
  escapeHtml,
  normalizeEmail,
  normalizeSpaces,
  normalizeUnicode,
  repair,
  slug,
  stripControl,
  trimChars,
  truncate,
  type AnonymizeOptions,
  type RepairRule,
} from "./text";
export { safeUrl, type SafeUrlOptions } from "./url";
