import type { ApiDescription } from "@prepkit/types";
import { assertDescription, serversOf, type DocsOptions } from "../docs-options";
import { chaptersOf, type Chapter } from "../manual/manual";
import { markup, Markup, prose } from "./markup";
import { pageScript } from "./page-script.generated";
import { methodTag, routeMarkup } from "./route-markup";
import { styles } from "./styles";

function menuGroup({ anchor, title, routes }: Chapter): Markup {
  const links = routes.map(
    (entry) =>
      markup`<li><a href="#${entry.anchor}">${methodTag(entry.route.method)} <span>${entry.route.title?.trim() ? entry.title : entry.route.path}</span></a></li>`,
  );
  return markup`<div class="group"><a href="#${anchor}">${title}</a><ul>${links}</ul></div>`;
}

function chapterMarkup({ anchor, title, description, routes }: Chapter): Markup {
  return markup`<section id="${anchor}"><h2>${title}</h2>${prose(description)}${routes.map(routeMarkup)}</section>`;
}

/**
 * The docs as one HTML file that fetches nothing.
 * @example
 * writeFileSync("api.html", apiToHtml(getApi(app), { title: "Shop" }));
 */
export function apiToHtml(api: ApiDescription, options: DocsOptions = {}): string {
  assertDescription(api, "apiToHtml");
  const { title = "API", version, description } = options;
  const chapters = chaptersOf(api, options, (entry) => entry);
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
