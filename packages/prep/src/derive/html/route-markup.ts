import { mayBeAbsent, parsePath } from "@prepkit/types/internal";
import type { FieldRow } from "../manual/field-rows";
import type { ResponseEntry, RouteEntry, Table } from "../manual/manual";
import { fieldsOf } from "../openapi/parameters";
import { fileKeys, textEntries } from "../manual/snippets";
import { markup, Markup, prose } from "./markup";
import type { TryItSpec } from "./browser/try-it";

const MAX_INDENT = 6;

export const methodTag = (method: string): Markup =>
  markup`<span class="method m-${method}">${method.toUpperCase()}</span>`;
const badgeTags = (badges: readonly string[]): Markup[] =>
  badges.map((badge) => markup` <span class="badge ${badge}">${badge}</span>`);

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
  return markup`<tr class="d${Math.min(depth, MAX_INDENT)}">
    <th scope="row">${isVariant ? markup`<em>${name}</em>` : markup`<code>${name}</code>`}${isRequired && markup` <span class="required">required</span>`}</th>
    <td><span class="type">${type}</span>${badgeTags(badges)}${prose(description)}
      ${notes.length > 0 && markup`<ul class="notes">${notes.map((note) => markup`<li>${note}</li>`)}</ul>`}
    </td></tr>`;
}

const table = ({ heading, rows }: Table): Markup =>
  markup`<table class="fields"><caption>${heading}</caption>${rows.map(row)}</table>`;

/** Marks the keys and the texts of JSON. */
function highlighted(json: string): Markup[] {
  const pieces = json.split(/("(?:[^"\\]|\\.)*")/);
  return pieces.map((piece, index) =>
    index % 2 === 0
      ? markup`${piece}`
      : pieces[index + 1]?.startsWith(":")
        ? markup`<b>${piece}</b>`
        : markup`<i>${piece}</i>`,
  );
}

function snippet(label: string, content: string | Markup[]): Markup {
  return markup`<figure><figcaption>${label}<button class="copy js" type="button" aria-label="Copy ${label}">Copy</button></figcaption><pre>${content}</pre></figure>`;
}

function response({ status, label, description, tables, example }: ResponseEntry): Markup {
  const isEmpty = !description && tables.length === 0 && example === undefined;
  return markup`<details class="response"${status < 400 && markup` open`}>
    <summary><span class="status s${String(status)[0]}">${status}</span> ${label}</summary>
    ${prose(description)}${tables.map(table)}${example !== undefined && snippet("Example", highlighted(example))}
    ${isEmpty && markup`<p class="muted">No JSON body.</p>`}
  </details>`;
}

function tryItSpec({ route, request }: RouteEntry): TryItSpec {
  const files = fileKeys(route);
  const [format = "json"] = route.accepts ?? [];
  const fields = (
    ["params", "query", "headers", ...(format === "json" ? [] : (["body"] as const))] as const
  ).flatMap((part) => {
    const values = new Map(textEntries(request[part]));
    return fieldsOf(route.receives[part]).map(([name, field]) => ({
      part,
      name,
      value: values.get(name) ?? "",
      isRequired: !mayBeAbsent(field, "input"),
      isFile: part === "body" && files.includes(name),
    }));
  });
  const json =
    format === "json" && request.body !== undefined
      ? JSON.stringify(request.body, undefined, 2)
      : undefined;
  return { method: route.method.toUpperCase(), path: parsePath(route.path), fields, json, format };
}

export function routeMarkup(entry: RouteEntry): Markup {
  const { route, anchor, title, badges, access, isPublic, inputs, responses, curl, sdk } = entry;
  return markup`<article id="${anchor}" class="route">
    <header>
      <h3><a href="#${anchor}">${title}</a>${badgeTags(badges)}</h3>
      <p class="endpoint">${methodTag(route.method)} <code>${route.path}</code></p>
    </header>
    <div class="about">
      ${typeof route.deprecated === "string" && markup`<p class="advice">Deprecated: ${route.deprecated}</p>`}
      ${prose(route.description)}
      <p class="access${isPublic ? " open" : ""}"><strong>Access</strong> ${access}</p>
      ${inputs.map(table)}
      <h4>Responses</h4>
      ${responses.map(response)}
    </div>
    <div class="use">
      ${snippet("curl", curl)}${snippet("SDK", sdk)}
      <details class="try js" data-spec="${JSON.stringify(tryItSpec(entry))}"><summary>Try it</summary></details>
    </div>
  </article>`;
}
