import type { ApiDescription } from "@prepkit/types";
import { assertDescription, routeLabel, type DocsOptions } from "../docs-options";
import type { FieldRow } from "../manual/field-rows";
import { chaptersOf, type ResponseEntry, type RouteEntry, type Table } from "../manual/manual";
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

function row({
  name,
  path,
  isVariant,
  type,
  isRequired,
  badges,
  notes,
  description,
}: FieldRow): string {
  const label = isVariant ? `${path && `${code(path)} `}${plain(name)}` : code(path);
  const details = [
    ...badges.map((badge) => `**${badge}**`),
    ...prose(description && oneLine(description).replace(/^[`~]{3}/, "\\$&")),
    ...notes.map((note) => `_${plain(note)}_`),
  ];
  const cells = [label, code(type), isRequired ? "yes" : "", details.join(" · ")];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

function table({ heading, rows }: Table): string[] {
  return [
    `**${plain(heading)}**`,
    ["| Field | Type | Required | Details |", "| --- | --- | --- | --- |", ...rows.map(row)].join(
      "\n",
    ),
  ];
}

function response({ status, label, description, tables, example }: ResponseEntry): string[] {
  return [
    `#### ${String(status)} ${plain(label)}`,
    ...prose(description),
    ...tables.flatMap(table),
    ...(example === undefined ? [] : [fenced("json", example)]),
  ];
}

function route({
  route: described,
  title,
  badges,
  access,
  inputs,
  responses,
  curl,
  sdk,
}: RouteEntry): string[] {
  return [
    `### ${plain(title)}`,
    [code(routeLabel(described)), ...badges.map((badge) => `**${badge}**`)].join(" "),
    ...(typeof described.deprecated === "string"
      ? [`Deprecated: ${plain(described.deprecated)}`]
      : []),
    ...prose(described.description),
    `Access: ${plain(access)}`,
    ...inputs.flatMap(table),
    fenced("sh", curl),
    fenced("ts", sdk),
    ...responses.flatMap(response),
  ];
}

/** The content of the HTML page, as Markdown. */
export function apiToMd(api: ApiDescription, options: DocsOptions = {}): string {
  assertDescription(api, "apiToMd");
  const chapters = chaptersOf(api, options, (entry) => route(entry).join("\n\n")).flatMap(
    ({ title, description, routes }) => [`## ${plain(title)}`, ...prose(description), ...routes],
  );
  const version = options.version === undefined ? [] : [`Version ${plain(options.version)}`];
  return `${[`# ${plain(options.title ?? "API")}`, ...version, ...prose(options.description), ...chapters].join("\n\n")}\n`;
}
