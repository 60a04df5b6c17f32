/** Folds case and character width for comparison, including Turkish dotted and dotless i. */
export function fold(text: string): string {
  return text.normalize("NFKC").toUpperCase().replaceAll("İ", "I");
}

/** For each month, the parts of the ways to write a date in it. */
function partsByMonth(locale: string): Intl.DateTimeFormatPart[][] {
  // Many languages inflect a month's name when it stands beside a day.
  const formats = (["long", "short"] as const)
    .flatMap((month) => [{ month }, { month, day: "numeric", year: "numeric" } as const])
    .map(
      (fields) =>
        new Intl.DateTimeFormat(locale, { ...fields, calendar: "gregory", timeZone: "UTC" }),
    );
  return Array.from({ length: 12 }, (_, month) =>
    formats.flatMap((format) => format.formatToParts(Date.UTC(2026, month, 15))),
  );
}

interface DateWords {
  /** The month, from 1, whose name equals or starts with a case-folded word. NaN if no month matches, or several do. */
  readonly monthOf: (word: string) => number;
  /** Folded words that dates hold beside the month, such as the "de" of Spanish. */
  readonly fillers: ReadonlySet<string>;
}

/** The words of dates in a language, and in English. */
export function dateWords(locale: string): DateWords {
  const fillers = new Set(["OF"]);
  const languages = [...new Set([locale, "en"])].map((language) =>
    partsByMonth(language).map((parts) => {
      const textsOf = (wanted: string): string[] =>
        parts.filter(({ type }) => type === wanted).map(({ value }) => fold(value));
      for (const word of textsOf("literal")
        .join(" ")
        .match(/\p{L}+/gu) ?? [])
        fillers.add(word);
      // Catalan's names include their article: "de gener".
      return textsOf("month").map((name) => name.replace(/^.* |\./g, ""));
    }),
  );
  const monthsWith = (months: string[][], test: (name: string) => boolean): number[] =>
    months.flatMap((names, index) => (names.some(test) ? index + 1 : []));
  const monthOf = (word: string): number => {
    const exact = languages.map((months) => monthsWith(months, (name) => name === word));
    const begun = languages.flatMap((months) =>
      monthsWith(months, (name) => word.length >= 3 && name.startsWith(word)),
    );
    const [month = NaN, other] = new Set(exact.find(({ length }) => length > 0) ?? begun);
    return other === undefined ? month : NaN;
  };
  return { monthOf, fillers };
}
