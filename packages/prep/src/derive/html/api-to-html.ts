import type { AnyApiDescription } from "@prepkit/types";
import { openDescription, type Api } from "@prepkit/types/internal/api";
import { serversOf, type DocsOptions } from "../docs-options";
import { chaptersOf, type Chapter, type RouteEntry } from "../manual/manual";
import { shownTypes, titleOf, typeEntry } from "../manual/type-entries";
import { markup, Markup, prose } from "./markup";
import { pageScript } from "./page-script.generated";
import { methodTag, routeMarkup } from "./route-markup";
import { styles } from "./styles";
import { anchorOf, typeMarkup } from "./table-markup";

/** A route or a type: its line in the menu, and its part of the page. */
interface Item {
  readonly link: Markup;
  readonly body: Markup;
}

function routeItem(entry: RouteEntry): Item {
  const { anchor, title, route } = entry;
  return {
    link: markup`<a href="#${anchor}">${methodTag(route.method)} <span>${route.title?.trim() ? title : route.path}</span></a>`,
    body: routeMarkup(entry),
  };
}

function typesChapter(api: Api): Chapter<Item>[] {
  const items = [...shownTypes(api)].map(([type, directions]) => ({
    link: markup`<a href="#${anchorOf(type)}"><span>${titleOf(type)}</span></a>`,
    body: typeMarkup(typeEntry(type, directions)),
  }));
  return items.length > 0
    ? [{ anchor: "named-types", title: "Types", description: undefined, items }]
    : [];
}

function menuGroup({ anchor, title, items }: Chapter<Item>): Markup {
  return markup`<div class="group"><a href="#${anchor}">${title}</a><ul>${items.map(({ link }) => markup`<li>${link}</li>`)}</ul></div>`;
}

function chapterMarkup({ anchor, title, description, items }: Chapter<Item>): Markup {
  return markup`<section id="${anchor}"><h2>${title}</h2>${prose(description)}${items.map(({ body }) => body)}</section>`;
}

/**
 * The docs as one HTML file that fetches nothing.
 * @example
 * writeFileSync("api.html", apiToHtml(getApi(app), { title: "Shop" }));
 */
export function apiToHtml(given: AnyApiDescription, options: DocsOptions = {}): string {
  const api = openDescription(given, "apiToHtml", { basePath: options.basePath });
  const { title = "API", version, description } = options;
  const chapters = [...chaptersOf(api, options, routeItem), ...typesChapter(api)];
  const page = markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(styles)}</style>
    </head>
    <body data-server="${serversOf(options)[0]?.url.replace(/\/$/, "")}">
      <a class="skip" href="#page-top">Skip to the content</a>
      <aside>
        <div class="brand"><a href="#page-top">${title}</a><button class="theme js" type="button" aria-label="Switch between light and dark">◐</button></div>
        <input class="search js" type="search" placeholder="Search (press /)" aria-label="Search the routes">
        <div class="count" role="status"></div>
        <details class="menu" open><summary>Routes</summary><nav aria-label="Routes">${chapters.map(menuGroup)}</nav></details>
      </aside>
      <main id="page-top">
        <h1>${title}${version !== undefined && markup` <small>${version}</small>`}</h1>
        ${prose(description)}
        ${chapters.length === 0 && markup`<p class="muted">This API has no prepared routes.</p>`}
        ${chapters.map(chapterMarkup)}
      </main>
      <script>${new Markup(pageScript)}</script>
    </body>
    </html>`;
  return `${page.source}\n`;
}
