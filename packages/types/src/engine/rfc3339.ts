const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const DAY_MINUTES = 24 * 60;

export function isIsoDate(text: string): boolean {
  const match = DATE.exec(text);
  if (!match) return false;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return month >= 1 && month <= 12 && day >= 1 && day <= days;
}

export function isIsoTime(text: string): boolean {
  const match = TIME.exec(text);
  if (!match) return false;
  if (match[3] !== "60") return true;
  // A leap second exists only in the last minute of a UTC day.
  const offset = (Number(match[5] ?? 0) * 60 + Number(match[6] ?? 0)) * (match[4] === "-" ? -1 : 1);
  const minute = Number(match[1]) * 60 + Number(match[2]) - offset;
  return (minute + DAY_MINUTES) % DAY_MINUTES === DAY_MINUTES - 1;
}

export function isIsoDateTime(text: string): boolean {
  return (
    (text[10] === "T" || text[10] === "t") &&
    isIsoDate(text.slice(0, 10)) &&
    isIsoTime(text.slice(11))
  );
}

const LOOSE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(z|[+-]\d\d(?::?\d\d)?)?$/i;

/** The forms that databases and strftime write, in RFC 3339: a space for the T, and the offsets +0200 and +02. */
export function tidyDateTime(text: string): string {
  if (text[10] === "T" && (text.endsWith("Z") || text.at(-3) === ":")) return text;
  const [, day, time = "", zone] = LOOSE.exec(text) ?? [];
  if (day === undefined || zone === undefined) return text;
  return `${day}T${time}${zone.length === 1 ? zone : `${zone.slice(0, 3)}:${zone.length === 3 ? "00" : zone.slice(-2)}`}`;
}

/** Whether the text would be a date and time, if it had an offset. */
export const lacksOffset = (text: string): boolean => isIsoDateTime(tidyDateTime(`${text}Z`));

/** Reads a valid date-time. A Date cannot hold a leap second, so that becomes the second after it. */
export function readDateTime(text: string): Date {
  const upper = text.toUpperCase();
  if (upper.slice(17, 19) !== "60") return new Date(upper);
  return new Date(Date.parse(`${upper.slice(0, 17)}59${upper.slice(19)}`) + 1000);
}
