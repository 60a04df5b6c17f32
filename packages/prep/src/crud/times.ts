// Converts times from PostgreSQL's JSON format to RFC 3339.

/** PostgreSQL's offset may lack its minutes or have seconds. A column without a time zone has none, and is taken as UTC. */
const INSTANT =
  /^(\d{4,})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):([0-5]\d)(\.\d+)?(?:Z|([+-])(\d\d)(?::(\d\d))?(?::(\d\d))?)?)?( BC)?$/i;
const TIME = /^(\d\d:\d\d:\d\d)(\.\d+)?(?:Z|([+-]\d\d)(:\d\d)?)?$/i;

const trimmed = (fraction = ""): string => fraction.replace(/\.?0*$/, "");

/** An instant in UTC, with all the digits of its fraction. Other text, such as `infinity` or a leap second, stays as it is. */
export function inUtc(text: string): string {
  const parts = INSTANT.exec(text);
  if (!parts) return text;
  const at = (index: number): number => Number(parts[index] ?? 0);
  const offset = (at(9) * 3600 + at(10) * 60 + at(11)) * (parts[8] === "-" ? -1 : 1);
  const date = new Date(0);
  date.setUTCFullYear(parts[12] ? 1 - at(1) : at(1), at(2) - 1, at(3));
  date.setUTCHours(at(4), at(5), at(6) - offset);
  return Number.isNaN(date.getTime())
    ? text
    : `${date.toISOString().slice(0, -5)}${trimmed(parts[7])}Z`;
}

/** Writes a time of day with a full `+hh:mm` offset, or with Z if the offset is zero or missing. */
export function withOffset(text: string): string {
  const [, time, fraction, hours = "+00", minutes = ":00"] = TIME.exec(text) ?? [];
  if (time === undefined) return text;
  return time + trimmed(fraction) + (/^.00:00$/.test(hours + minutes) ? "Z" : hours + minutes);
}
