import type { AnyApiDescription } from "@prepkit/types";
import { openDescription, type NamedType } from "@prepkit/types/internal/api";
import { routeLabel, type DocsOptions } from "../docs-options";
import type { FieldRow } from "../manual/field-rows";
import { chaptersOf, type ResponseEntry, type RouteEntry, type Table } from "../manual/manual";
import { shownTypes, titleOf, typeEntry, type TypeEntry } from "../manual/type-entries";
import type { Label } from "../type-label";
import { containedMarkdown } from "./prose";

const oneLine = (text: string): string => text.replace(/\s*[\n\r]\s*/g, " ");
const plain = (text: string): string => oneLine(text).replace(/[\\`*_[\]<>#~&!]/g, "\\$&");

function ticksAround(text: string, least: number): string {
  return "`".repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least),
  );
}

function code(text: string): string {
  const ticks = ticksAround(text, 1);
  const gap = ticks.length > 1 || text === "" ? " " : "";
  return `${ticks}${gap}${oneLine(text)}${gap}${ticks}`;
}

function fenced(language: string, text: string): string {
  const ticks = ticksAround(text, 3);
  return `${ticks}${language}\n${text}\n${ticks}`;
}

const prose = (text: string | undefined): string[] => (text ? [containedMarkdown(text)] : []);

/** The anchor of each type's heading. */
type Anchors = ReadonlyMap<NamedType, string>;

const headingOf = (type: NamedType): string => `Type ${oneLine(titleOf(type))}`;

/**
 * Computes heading anchors as GitHub does: a slug of the heading, with a number added if an earlier
 * heading has the same slug.
 */
function anchorsOf(earlier: readonly string[], types: readonly NamedType[]): Anchors {
  const counts = new Map<string, number>();
  const claim = (heading: string): string => {
    const slug = heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    while (counts.has(anchor))
      anchor = `${slug}-${String(counts.set(slug, (counts.get(slug) ?? 0) + 1).get(slug))}`;
    counts.set(anchor, 0);
    return anchor;
  };
  earlier.forEach(claim);
  return new Map(types.map((type) => [type, claim(headingOf(type))]));
}

function typeCell(label: Label, anchors: Anchors): string {
  if (label.every((part) => typeof part === "string")) return code(label.join(""));
  return label
    .map((part) =>
      typeof part === "string" ? plain(part) : `[${plain(part.name)}](#${anchors.get(part) ?? ""})`,
    )
    .join("");
}

function row(
  { name, path, isVariant, type, isRequired, badges, notes, description }: FieldRow,
  anchors: Anchors,
): string {
  const label = isVariant ? `${path && `${code(path)} `}${plain(name)}` : code(path);
  const details = [
    ...badges.map((badge) => `**${badge}**`),
    ...prose(description && oneLine(description).replace(/^[`~]{3}/, "\\$&")),
    ...notes.map((note) => `_${plain(note)}_`),
  ];
  const cells = [label, typeCell(type, anchors), isRequired ? "yes" : "", details.join(" · ")];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

function grid(rows: readonly FieldRow[], anchors: Anchors): string {
  const head = ["| Field | Type | Required | Details |", "| --- | --- | --- | --- |"];
  return [...head, ...rows.map((one) => row(one, anchors))].join("\n");
}

const tables = (all: readonly Table[], anchors: Anchors): string[] =>
  all.flatMap(({ heading, rows }) => [`**${plain(heading)}**`, grid(rows, anchors)]);

function response(entry: ResponseEntry, anchors: Anchors): string[] {
  const { status, label, description, example, isShortened } = entry;
  return [
    `#### ${String(status)} ${plain(label)}`,
    ...prose(description),
    ...tables(entry.tables, anchors),
    ...(isShortened ? ["Example, shortened:"] : []),
    ...(example === undefined ? [] : [fenced("json", example)]),
  ];
}

function namedType({ type, description, rows }: TypeEntry, anchors: Anchors): string[] {
  return [
    `### ${plain(headingOf(type))}`,
    ...prose(description),
    ...(rows.length > 0 ? [grid(rows, anchors)] : []),
  ];
}

function route(
  { route: described, title, badges, access, remarks, inputs, responses, curl, sdk }: RouteEntry,
  anchors: Anchors,
): string[] {
  return [
    `### ${plain(title)}`,
    [code(routeLabel(described)), ...badges.map((badge) => `**${badge}**`)].join(" "),
    ...(typeof described.deprecated === "string"
      ? [`Deprecated: ${plain(described.deprecated)}`]
      : []),
    ...prose(described.description),
    `Access: ${plain(access)}`,
    ...remarks,
    ...tables(inputs, anchors),
    fenced("sh", curl),
    fenced("ts", sdk),
    ...responses.flatMap((one) => response(one, anchors)),
  ];
}

/**
 * The content of the HTML page, as Markdown.
 * @example
 * writeFileSync("api.md", apiToMd(getApi(app), { title: "Shop" }));
 */
export function apiToMd(description: AnyApiDescription, options: DocsOptions = {}): string {
  const api = openDescription(description, "apiToMd", { basePath: options.basePath });
  const types = shownTypes(api);
  const titles = [options, ...api.sections, ...api.routes].map(({ title }) => title ?? "");
  const anchors = anchorsOf(titles, [...types.keys()]);
  const chapters = [
    ...chaptersOf(api, options, (entry) => route(entry, anchors).join("\n\n")).flatMap(
      (chapter) => [`## ${plain(chapter.title)}`, ...prose(chapter.description), ...chapter.items],
    ),
    ...(types.size > 0 ? ["## Types"] : []),
    ...[...types].map((entry) => namedType(typeEntry(...entry), anchors).join("\n\n")),
  ];
  const version = options.version === undefined ? [] : [`Version ${plain(options.version)}`];
  return `${[`# ${plain(options.title ?? "API")}`, ...version, ...prose(options.description), ...chapters].join("\n\n")}\n`;
}
