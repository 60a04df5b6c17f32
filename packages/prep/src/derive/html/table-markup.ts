import type { NamedType } from "@prepkit/types/internal/api";
import type { FieldRow } from "../manual/field-rows";
import { titleOf, type TypeEntry } from "../manual/type-entries";
import type { Label } from "../type-label";
import { content, markup, prose, type Markup } from "./markup";

const MAX_INDENT = 6;

/** A named type's anchor. It cannot collide with a route's, because those contain no dash. */
export const anchorOf = ({ key }: NamedType): string =>
  `type-${key.replace(/\W/gu, (sign) => `-${(sign.codePointAt(0) ?? 0).toString(16)}-`)}`;

export const badgeTags = (badges: readonly string[]): Markup[] =>
  badges.map((badge) => markup` <span class="badge ${badge}">${badge}</span>`);

const linked = (label: Label): Markup[] =>
  label.map((part) =>
    typeof part === "string"
      ? content(part)
      : markup`<a href="#${anchorOf(part)}">${part.name}</a>`,
  );

/** Rows make up most of a large page, so they omit HTML's optional end tags. */
function row({
  depth,
  name,
  isVariant,
  type,
  isRequired,
  badges,
  notes,
  description,
}: FieldRow): Markup {
  return markup`<tr${depth > 0 && markup` class="d${Math.min(depth, MAX_INDENT)}"`}>
    <th>${isVariant ? markup`<em>${content(name)}</em>` : markup`<code>${name}</code>`}${isRequired && markup` <small>required</small>`}
    <td><var>${linked(type)}</var>${badgeTags(badges)}${prose(description)}
      ${notes.length > 0 && markup`<ul class="notes">${notes.map((note) => markup`<li>${content(note)}`)}</ul>`}`;
}

export const table = ({ heading, rows }: { heading?: string; rows: readonly FieldRow[] }): Markup =>
  markup`<table class="fields">${heading !== undefined && markup`<caption>${heading}</caption>`}${rows.map(row)}</table>`;

export function typeMarkup({ type, description, rows }: TypeEntry): Markup {
  return markup`<div id="${anchorOf(type)}" class="named">
    <h3><a href="#${anchorOf(type)}">${titleOf(type)}</a></h3>
    ${prose(description)}${rows.length > 0 ? table({ rows }) : markup`<p class="muted">An object with no fields.</p>`}
  </div>`;
}
