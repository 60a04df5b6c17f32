// These regexes have no capture groups, so testing them allocates nothing.
const MONTH_AND_DAY = String.raw`(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31`;
const LEAP_YEAR = String.raw`\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00`;
const DAY = String.raw`(?:\d{4}-(?:${MONTH_AND_DAY})|(?:${LEAP_YEAR})-02-29)`;
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`;
const timeWith = (second: string): string =>
  String.raw`${CLOCK}:${second}(?:\.\d+)?(?:[Zz]|[+-]${CLOCK})`;

const DATE = new RegExp(`^${DAY}$`);
const TIME = new RegExp(`^${timeWith("[0-5]\\d")}$`);
const DATE_TIME = new RegExp(`^${DAY}[Tt]${timeWith("[0-5]\\d")}$`);
const LEAP_SECOND = new RegExp(`^${timeWith("60")}$`);
const DAY_MINUTES = 24 * 60;

const digitAt = (text: string, index: number): number => text.charCodeAt(index) - 48;
const pairAt = (text: string, index: number): number =>
  digitAt(text, index) * 10 + digitAt(text, index + 1);

/** The UTC offset of a valid time or date-time, in minutes. */
function offsetOf(text: string): number {
  const { length } = text;
  if (text[length - 3] !== ":" || digitAt(text, length - 1) > 9) return 0;
  return (
    (pairAt(text, length - 5) * 60 + pairAt(text, length - 2)) * (text[length - 6] === "-" ? -1 : 1)
  );
}

export const isIsoDate = (text: string): boolean => DATE.test(text);

/** A leap second exists only in the last minute of a UTC day. */
function isLeapSecond(text: string): boolean {
  if (!LEAP_SECOND.test(text)) return false;
  const minute = pairAt(text, 0) * 60 + pairAt(text, 3) - offsetOf(text);
  return (minute + DAY_MINUTES) % DAY_MINUTES === DAY_MINUTES - 1;
}

export const isIsoTime = (text: string): boolean => TIME.test(text) || isLeapSecond(text);

export function isIsoDateTime(text: string): boolean {
  if (DATE_TIME.test(text)) return true;
  return (
    text[17] === "6" &&
    (text[10] === "T" || text[10] === "t") &&
    isIsoDate(text.slice(0, 10)) &&
    isLeapSecond(text.slice(11))
  );
}

const LOOSE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(z|[+-]\d\d(?::?\d\d)?)?$/i;

/**
 * Converts what databases and strftime write to RFC 3339: a space in place of the T, and offsets such as +0200
 * or +02.
 */
export function tidyDateTime(text: string): string {
  if (text[10] === "T" && (text[text.length - 1] === "Z" || text[text.length - 3] === ":"))
    return text;
  const [, day, time = "", zone] = LOOSE.exec(text) ?? [];
  if (day === undefined || zone === undefined) return text;
  return `${day}T${time}${zone.length === 1 ? zone : `${zone.slice(0, 3)}:${zone.length === 3 ? "00" : zone.slice(-2)}`}`;
}

/** Whether the text would be a date and time, if it had an offset. */
export const lacksOffset = (text: string): boolean => isIsoDateTime(tidyDateTime(`${text}Z`));

/** The calendar repeats after 400 years. */
const CYCLE_MS = 146_097 * DAY_MINUTES * 60_000;

/** Reads a valid date-time. A Date cannot hold a leap second, so that becomes the second after it. */
export function readDateTime(text: string): Date {
  let milliseconds = 0;
  for (let index = 20, unit = 100; text[19] === "." && index < 23; index++, unit /= 10) {
    const digit = digitAt(text, index);
    if (digit < 0 || digit > 9) break;
    milliseconds += digit * unit;
  }
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  const year = pairAt(text, 0) * 100 + pairAt(text, 2) + 400;
  const minute = pairAt(text, 14) - offsetOf(text);
  const later = Date.UTC(
    year,
    pairAt(text, 5) - 1,
    pairAt(text, 8),
    pairAt(text, 11),
    minute,
    pairAt(text, 17),
    milliseconds,
  );
  return new Date(later - CYCLE_MS);
}
