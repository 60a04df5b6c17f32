import { date, id, obj, string } from "@prepkit/types";
import { hexColor, url } from "@prepkit/types/formats";
import { normalizeSpaces, safeUrl } from "@prepkit/types/sanitize";

export const rowId = id("int").key().auto().public();
export const createdAt = date().auto().public();

export const tag = obj({
  id: rowId,
  name: string().clean(normalizeSpaces()).toLowerCase().min(2).max(40).example("sunset").public(),
  color: hexColor().trim().default("#4338ca").public(),
  internalNote: string()
    .max(500)
    .permission("admin")
    .description("Only admins read and write it.")
    .public(),
  createdAt,
});

export const media = obj({
  id: rowId,
  title: string().trim().min(1).max(200).example("Harbour at dusk").public(),
  url: url()
    .clean(safeUrl({ only: ["http", "https"], defaultScheme: "https" }))
    .public(),
  tagId: id("int").optional().example(1).public(),
  createdAt,
});
