/** A row as a database driver gives it. */
export interface Article {
  id: string;
  createdAt: Date;
  publishedAt: Date | null;
  status: "draft" | "review" | "published";
  rating: number;
  tags: string[];
  body: string;
}

export const STATUSES = ["draft", "review", "published"] as const;

const SENTENCES = [
  'The harbour master said "not before Friday", and nobody argued. ',
  "Crème brûlée was served in the café on the quay.\n",
  "Most of the cargo had been counted twice, and the lists still did not agree. ",
  "Über Nacht drehte der Wind auf Südwest. ",
  "A second crane would have paid for itself within the year.\n\n",
  "The pilot came aboard at the outer buoy, an hour later than planned. ",
];

export function uuidFor(index: number): string {
  const hex = (factor: number): string =>
    (Math.imul(index + 1, factor) >>> 0).toString(16).padStart(8, "0");
  const [a, b] = [hex(2_246_822_519), hex(3_266_489_917)];
  return `${hex(2_654_435_761)}-${a.slice(0, 4)}-4${a.slice(5)}-a${b.slice(0, 3)}-${b.slice(4)}${hex(668_265_263)}`;
}

/** 50 to 500 characters, with an emoji in every seventh text. */
function prose(index: number): string {
  let text = index % 7 === 3 ? "Well done 🎉 " : "";
  const length = 50 + ((index * 97) % 451);
  for (let step = index; text.length < length; step += 5)
    text += SENTENCES[step % SENTENCES.length];
  // A driver decodes each text from bytes, which gives a flat string.
  return Buffer.from(text.slice(0, length)).toString();
}

export const articles: Article[] = Array.from({ length: 50 }, (_, index) => ({
  id: Buffer.from(uuidFor(index)).toString(),
  createdAt: new Date(1_700_000_000_000 + index * 987_654_321),
  publishedAt: index % 3 === 0 ? new Date(1_760_000_000_000 + index * 12_345_678) : null,
  status: STATUSES[index % 3] ?? "draft",
  rating: Math.sqrt(index + 0.5),
  tags: ["shipping", `week-${index % 52}`, "northern ports"].slice(0, index % 4),
  body: prose(index),
}));
