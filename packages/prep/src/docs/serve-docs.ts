import { enumOf, obj, type ApiDescriptionV2 } from "@prepkit/types";
import type { Response } from "express";
import { anybody } from "../serve/access/basic-rules";
import type { CheckedRequest, Clear } from "../serve/access/types";
import type { ApiFilters } from "../describe/filters";
import { getApi } from "../describe/get-api";
import type { Endpoint } from "../serve/endpoint/options";
import { createEndpoint } from "../serve/endpoint/prepare";
import { DontRespond, HttpError } from "../serve/outcomes/outcomes";
import { serversOf, type DocsOptions } from "../derive/docs-options";
import { apiToHtml } from "../derive/html/api-to-html";
import { apiToMd } from "../derive/markdown/api-to-md";
import { apiToOpenApi } from "../derive/openapi/api-to-open-api";
import { allowPage } from "./content-security-policy";

/** The options of `serveDocs`. */
export interface ServeDocsOptions<Access = boolean, Strict extends boolean = boolean>
  extends DocsOptions, ApiFilters {
  /** "/docs" by default. */
  path?: string;
  /** Who may read the docs. Anybody by default. A browser can answer `basicAuth`. */
  hasAccess?: ((req: CheckedRequest, res: Response<unknown>) => Access) &
    NoInfer<[Strict] extends [true] ? unknown : Clear<Access>>;
  /** With `true`, `hasAccess` grants access only by returning a truthy value. */
  strictAccess?: Strict;
}

function descriptionText(app: object, version: 1 | 2, filters: ApiFilters): string {
  try {
    return JSON.stringify(getApi(app, { ...filters, version }));
  } catch (error) {
    if ((error as { code?: unknown }).code !== "PREPKIT_TOO_LARGE") throw error;
    throw new HttpError(400, "Description too large", (error as Error).message);
  }
}

/**
 * Serves the docs page at `path`. Below it are `openapi.json`, `llms.txt` (the docs as Markdown) and
 * `api.json` (the description, also as `api.json?version=2`).
 * Each is built on its first request, so routes that are added later are in it.
 * @example
 * serveDocs(app, { path: "/docs", title: "Shop" });
 */
export function serveDocs<Access = never, Strict extends boolean = boolean>(
  app: { get(path: string, handler: Endpoint): unknown },
  options: ServeDocsOptions<Access, Strict> = {},
): void {
  const { path = "/docs", strictAccess } = options;
  if (!path.startsWith("/")) throw new TypeError('The path of serveDocs() must start with "/".');
  // An explicit `hasAccess: undefined` must not make the docs public. It is passed on, so that
  // creating the endpoint throws.
  const hasAccess = Object.hasOwn(options, "hasAccess") ? options.hasAccess : anybody;

  function serve(
    at: string,
    type: string,
    build: (docs: DocsOptions, version: 1 | 2) => string,
    receives?: object,
  ): void {
    const cached = new Map<number, { mount: string; text: string }>();
    const handler = ({ baseUrl: mount, query }: CheckedRequest, res: Response): DontRespond => {
      const version = query.version === 2 ? 2 : 1;
      let entry = cached.get(version);
      // The description's paths start at the app, which may itself be mounted below the server's root.
      if (entry?.mount !== mount) {
        const servers = options.servers ?? (mount ? [mount] : []);
        cached.set(version, (entry = { mount, text: build({ ...options, servers }, version) }));
      }
      if (type === "html")
        allowPage(
          res,
          serversOf(options).map(({ url }) => url),
        );
      res.type(type).send(entry.text);
      return new DontRespond();
    };
    const declaration = { title: "serveDocs", hidden: true, hasAccess, strictAccess, receives };
    app.get(at, createEndpoint(declaration, handler));
  }

  const filters = { routesFilter: options.routesFilter, sectionFilter: options.sectionFilter };
  const base = path.replace(/\/+$/, "");
  const describe = (): ApiDescriptionV2 => getApi(app, { ...filters, version: 2 });
  serve(base || "/", "html", (docs) => apiToHtml(describe(), docs));
  serve(`${base}/openapi.json`, "json", (docs) => JSON.stringify(apiToOpenApi(describe(), docs)));
  serve(`${base}/llms.txt`, "txt", (docs) => apiToMd(describe(), docs));
  serve(`${base}/api.json`, "json", (_docs, version) => descriptionText(app, version, filters), {
    query: obj({ version: enumOf([1, 2]).optional() }),
  });
}
