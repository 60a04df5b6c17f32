// Values that look real, for fields with common names.
import type { Node } from "@prepkit/types/internal";
import type { Random } from "../derive/samples/random";
import type { Parent, Suggest } from "../derive/samples/sample";
import { plainName, wordsOf } from "../derive/words";

const FIRST_NAMES = [
  "Amara",
  "Ben",
  "Chloe",
  "Diego",
  "Elif",
  "Farid",
  "Greta",
  "Hana",
  "Ivan",
  "Julia",
  "Kenji",
];
const LAST_NAMES = [
  "Adams",
  "Berg",
  "Costa",
  "Diaz",
  "Evans",
  "Fischer",
  "Garcia",
  "Haddad",
  "Ito",
  "Jensen",
  "Khan",
  "Lopez",
  "Moreau",
];
const PLACES = [
  { city: "Lisbon", country: "Portugal", code: "PT", postalCode: "1100-148" },
  { city: "Berlin", country: "Germany", code: "DE", postalCode: "10115" },
  { city: "Toronto", country: "Canada", code: "CA", postalCode: "M5H 2N2" },
  { city: "Osaka", country: "Japan", code: "JP", postalCode: "530-0001" },
  { city: "Nairobi", country: "Kenya", code: "KE", postalCode: "00100" },
  { city: "Chicago", country: "United States", code: "US", postalCode: "60601" },
  { city: "Paris", country: "France", code: "FR", postalCode: "75001" },
];
const QUALITIES = [
  "Amber",
  "Classic",
  "Coastal",
  "Golden",
  "Modern",
  "Northern",
  "Quiet",
  "Summer",
  "Urban",
];
const THINGS = [
  "Atlas",
  "Bridge",
  "Compass",
  "Garden",
  "Harbor",
  "Lantern",
  "Meadow",
  "Orchard",
  "Studio",
  "Trail",
];
const SENTENCES = [
  "Everything is ready for the next step.",
  "Please have a look before Friday.",
  "Small, light and made to last.",
  "It was changed after the last review.",
];

const DAY = 86_400_000;
/** The times of rows lie in the year before this. It is fixed, so that a URL always gives the same answer. */
const LATEST = Date.UTC(2025, 11, 1);

const PEOPLE =
  /user|author|owner|customer|member|person|people|employee|contact|patient|student|assignee|profile|guest|me$/i;

const isPerson = (parent: Parent | undefined): boolean =>
  parent !== undefined &&
  (PEOPLE.test(parent.node.name ?? parent.name) ||
    Object.keys(parent.node.keys).some((key) => /mail|birth|avatar|^age$/i.test(key)));

const at = <Item>(items: readonly Item[], seed: number): Item => items[seed % items.length] as Item;

/** A time in each way that a field may hold one. */
function timesFor({ type }: Node, time: number): unknown[] {
  const text = new Date(time).toISOString();
  return type === "int" || type === "float" ? [time, time / 1000] : [text, text.slice(0, 10)];
}

function timeOf(name: string, seed: number): number | undefined {
  const created = LATEST - 40 * DAY - (seed % 30_000) * 15 * 60_000;
  if (
    /^(?:created|inserted|joined|registered|creation)(?:at|on|date|time)?$|^datecreated$/.test(name)
  )
    return created;
  if (/^(?:last)?(?:updated|modified|edited|changed|seen|login)(?:at|on|date|time)?$/.test(name))
    return created + (1 + (seed % 30)) * DAY;
  return /birth|^dob$/.test(name) ? LATEST - (20 * 365 + (seed % 15_000)) * DAY : undefined;
}

function textsFor(
  name: string,
  last: string,
  parent: Parent | undefined,
  seed: number,
  random: Random,
): string[] {
  const [first, family, place] = [at(FIRST_NAMES, seed), at(LAST_NAMES, seed), at(PLACES, seed)];
  const thing = `${at(QUALITIES, seed)} ${at(THINGS, seed)}`;
  // These numbers are reserved for fiction.
  const line = `01${String(random.between(10, 99))}`;
  const rules: [RegExp, ...string[]][] = [
    [/(?:first|given)name$/, first],
    [/(?:last|family|sur)name$/, family],
    [/^(?:username|login|handle|nickname)$/, `${first}${family}`.toLowerCase()],
    [/email(?:address)?$/, `${first}.${family}@example.com`.toLowerCase()],
    [
      /(?:phone|mobile|^tel|fax)(?:number|no)?$/,
      `+1 202 555 ${line}`,
      `+1202555${line}`,
      `202555${line}`,
    ],
    [/(?:city|town)$/, place.city],
    [/country(?:name)?$/, place.country, place.code],
    [/countrycode$/, place.code],
    [/(?:zip|postal|post)code$|^zip$/, place.postalCode, "10115"],
    [
      /^(?:street(?:address)?|address(?:line)?1?)$/,
      `${String(1 + (seed % 90))} ${at(THINGS, seed)} Street`,
    ],
    [/currency(?:code)?$/, "EUR", "eur"],
    [/^(?:language|locale)$/, "en"],
    [/^timezone$/, "Europe/Lisbon"],
    [/^slug$/, thing.toLowerCase().replace(" ", "-")],
    [/^(?:company|organi[sz]ation)(?:name)?$/, `${thing} Ltd`],
    [
      /^(?:description|summary|bio|notes?|text|body|content|comment|message)$/,
      random.pick(SENTENCES),
    ],
  ];
  const found = rules.find(([pattern]) => pattern.test(name));
  if (found) return found.slice(1) as string[];
  const namesPerson =
    /^(?:full|display)name$|^author$/.test(name) ||
    (last === "name" && (name === "name" ? isPerson(parent) : PEOPLE.test(name)));
  if (namesPerson) return [`${first} ${family}`, first];
  return name === "name" || last === "title" ? [thing, at(THINGS, seed)] : [];
}

function numbersFor(name: string, last: string, random: Random): number[] {
  const whole = random.between(4, 120);
  if (last === "cents") return [whole * 100 - 1];
  if (/^(?:price|cost|amount|fee|subtotal|balance)$/.test(last))
    return [Number(`${String(whole)}.99`), whole];
  if (last === "year")
    return [/birth/.test(name) ? random.between(1960, 2004) : random.between(1995, 2025)];
  if (last === "age") return [random.between(18, 75)];
  if (/^(?:rating|stars|quantity|qty)$/.test(last)) return [random.between(1, 5)];
  if (/^(?:lat|latitude)$/.test(last)) return [random.between(-5000, 6000) / 100];
  return /^(?:lng|lon|longitude)$/.test(last) ? [random.between(-17_000, 17_000) / 100] : [];
}

export const believable: Suggest = (node, key, parent, random) => {
  if (node.type === "/") return [];
  const [name, last = "", seed] = [plainName(key), wordsOf(key).at(-1), parent?.seed ?? 0];
  const time = timeOf(name, seed);
  if (time !== undefined && last !== "year" && last !== "place") return timesFor(node, time);
  const numbers = numbersFor(name, last, random);
  if (node.type === "int" || node.type === "float") return numbers;
  return [...numbers.slice(0, 1).map(String), ...textsFor(name, last, parent, seed, random)];
};
