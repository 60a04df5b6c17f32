import { mayBeAbsent } from "@prepkit/types/internal";
import { parsePath } from "@prepkit/types/internal/api";
import { credentialsToAsk } from "../access-text";
import { fieldsOf, formFieldsOf } from "../fields";
import type { ResponseEntry, RouteEntry } from "../manual/manual";
import { fileKeys, textEntries } from "../manual/snippets";
import { headersOf } from "../protocol-headers";
import type { TryItSpec } from "./browser/try-it";
import { content, jsonAttribute, markup, prose, type Markup } from "./markup";
import { badgeTags, table } from "./table-markup";

export const methodTag = (method: string): Markup =>
  markup`<span class="method m-${method}">${method.toUpperCase()}</span>`;

/** Highlights JSON: keys in `<b>`, string values in `<i>`. */
function highlighted(json: string): Markup[] {
  const pieces = json.split(/("(?:[^"\\]|\\.)*")/);
  return pieces.map((piece, index) =>
    index % 2 === 0
      ? content(piece)
      : pieces[index + 1]?.startsWith(":")
        ? markup`<b>${content(piece)}</b>`
        : markup`<i>${content(piece)}</i>`,
  );
}

function snippet(label: string, code: Markup | Markup[]): Markup {
  return markup`<figure><figcaption>${label}<button class="copy js" type="button" aria-label="Copy ${label}">Copy</button></figcaption><pre>${code}</pre></figure>`;
}

function response({
  status,
  label,
  description,
  tables,
  example,
  isShortened,
}: ResponseEntry): Markup {
  const isEmpty = !description && tables.length === 0 && example === undefined;
  return markup`<details class="response"${status < 400 && markup` open`}>
    <summary><span class="status s${String(status)[0]}">${status}</span> ${label}</summary>
    ${prose(description)}${tables.map(table)}${example !== undefined && snippet(isShortened ? "Example, shortened" : "Example", highlighted(example))}
    ${isEmpty && markup`<p class="muted">No JSON body.</p>`}
  </details>`;
}

function tryItSpec({ route, request }: RouteEntry): TryItSpec {
  const files = fileKeys(route);
  const [format = route.rawBody ? "text" : "json"] = route.accepts ?? [];
  const isWhole = format === "json" || format === "text";
  const fields = (
    ["params", "query", "headers", ...(isWhole ? [] : (["body"] as const))] as const
  ).flatMap((part) => {
    const values = new Map(textEntries(request[part]));
    return (part === "body" ? formFieldsOf : fieldsOf)(
      part === "headers" ? headersOf(route) : route.receives[part],
    ).map(([name, field]) => ({
      part,
      name,
      value: values.get(name) ?? "",
      isRequired: !mayBeAbsent(field, "input"),
      isFile: part === "body" && files.includes(name),
    }));
  });
  const { body = format === "text" ? "" : undefined } = request;
  const isPlain = format === "text" && typeof body === "string";
  const text = isPlain ? body : isWhole ? JSON.stringify(body, undefined, 2) : undefined;
  return {
    method: route.method.toUpperCase(),
    path: parsePath(route.path),
    fields,
    text,
    format,
    credentials: credentialsToAsk(route.access),
  };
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
      ${entry.remarks.map((remark) => markup`<p class="muted">${remark}</p>`)}
      ${inputs.map(table)}
      <h4>Responses</h4>
      ${responses.map(response)}
    </div>
    <div class="use">
      ${snippet("curl", content(curl))}${snippet("SDK", content(sdk))}
      <details class="try js" data-spec=${jsonAttribute(tryItSpec(entry))}><summary>Try it</summary></details>
    </div>
  </article>`;
}
