import { isIsoDate } from "../engine/constraints/rfc3339";
import { dateWords, fold } from "./date-words";
import { refuse, step, type Step } from "./step";

/** The options of `humanDate`. */
export interface HumanDateOptions {
  /** How to read `01/02/2026`. Without it, such a date is refused as ambiguous. */
  order?: "dmy" | "mdy" | "ymd";
  /** The language of month names. English is always understood. */
  locale?: string;
  /** The current date, used to fill in a missing year or century. */
  now?: () => Date;
}

const MAX_LENGTH = 64;
const pad = (value: number, length = 2): string => String(value).padStart(length, "0");

/** A year of two digits is in this century, unless that is more than 50 years ahead. */
function fullYear(text: string | undefined, thisYear: number): number {
  if (text === undefined) return thisYear;
  if (text.length !== 2) return text.length === 4 ? Number(text) : NaN;
  const year = Math.floor(thisYear / 100) * 100 + Number(text);
  return year > thisYear + 50 ? year - 100 : year;
}

type DateParts = [year: string | undefined, month: string | undefined, day: string | undefined];

function interpretationsOf(
  numbers: string[],
  month: number | undefined,
  order: HumanDateOptions["order"],
): DateParts[] {
  const [first, second, third] = numbers;
  const isYearFirst = first?.length === 4;
  if (month !== undefined) {
    if (numbers.length > 2) return [];
    const hasYearFirst =
      isYearFirst || (order === "ymd" && second !== undefined && second.length < 4);
    return [hasYearFirst ? [first, String(month), second] : [second, String(month), first]];
  }
  if (numbers.length === 1 && first?.length === 8)
    return [[first.slice(0, 4), first.slice(4, 6), first.slice(6)]];
  if (numbers.length > 3) return [];
  if (isYearFirst || (order === "ymd" && third !== undefined)) return [[first, second, third]];
  const [dmy, mdy]: [DateParts, DateParts] = [
    [third, second, first],
    [third, first, second],
  ];
  return order === undefined ? [dmy, mdy] : [order === "dmy" ? dmy : mdy];
}

/**
 * Reads a date as people type it, and gives `YYYY-MM-DD`.
 * @example
 * isoDate().clean(humanDate()).parse("25.12.2026"); // "2026-12-25"
 */
export function humanDate({
  order,
  locale = "en",
  now = () => new Date(),
}: HumanDateOptions = {}): Step {
  const { monthOf, fillers } = dateWords(locale);
  return step(`date as typed${order ? ` (${order})` : ""}`, (given) => {
    const text =
      given.length > MAX_LENGTH ? "" : fold(given).replace(/(?<=\d)(?:ST|ND|RD|TH)\b/g, "");
    const pieces = text
      .split(/[\s.,/\u2010-\u2015-]+|(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/u)
      .filter((piece) => piece !== "" && !fillers.has(piece));
    const [word, ...otherWords] = pieces.filter((piece) => !/^\d+$/.test(piece));
    const interpretations =
      otherWords.length > 0
        ? []
        : interpretationsOf(
            pieces.filter((piece) => piece !== word),
            word === undefined ? undefined : monthOf(word),
            order,
          );
    const dates = interpretations.map(
      ([year, month, day]) =>
        `${pad(fullYear(year, now().getFullYear()), 4)}-${pad(Number(month))}-${pad(Number(day))}`,
    );
    const [date, other] = new Set(dates.filter(isIsoDate));
    if (other !== undefined)
      return refuse(
        "a date whose day and month are not ambiguous. Write it as YYYY-MM-DD, or name the month",
      );
    return date ?? refuse("a date, such as 2026-12-25");
  });
}

/**
 * Reads a time of day as people type it, and gives `HH:MM:SS`. With an `offset` such as "Z", the result fits `isoTime()`.
 * @example
 * humanTime()("3pm"); // "15:00:00"
 */
export function humanTime({
  offset = "",
}: {
  /** The offset that the time gets, such as `+02:00`. */
  offset?: string;
} = {}): Step {
  return step("time as typed", (given) => {
    const text =
      given.length > MAX_LENGTH
        ? ""
        : given
            .normalize("NFKC")
            .toLowerCase()
            .trim()
            .replace(/^noon$/, "12pm")
            .replace(/^midnight$/, "12am");
    const [, hours, minutes = "0", seconds = "0", half] =
      /^(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d))?)?\s*(?:([ap])\.?(?:\s?m\.?)?|h)?$/.exec(text) ?? [];
    const isHour = half ? Number(hours) >= 1 && Number(hours) <= 12 : Number(hours) <= 23;
    if (!isHour || Number(minutes) > 59 || Number(seconds) > 59)
      return refuse("a time, such as 15:00 or 3pm");
    const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
    return `${pad(hour)}:${pad(Number(minutes))}:${pad(Number(seconds))}${offset}`;
  });
}
