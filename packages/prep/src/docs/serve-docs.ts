import { createHash } from "node:crypto";
import type { Response } from "express";
import { anybody } from "../serve/access/basic-rules";
import type { CheckedRequest, Clear } from "../serve/access/types";
import { getApi } from "../describe/get-api";
import type { Endpoint } from "../serve/endpoint/options";
import { createEndpoint } from "../serve/endpoint/prepare";
import { DontRespond } from "../serve/outcomes/outcomes";
import type { DocsOptions } from "../derive/docs-options";
import { apiToHtml } from "../derive/html/api-to-html";
import { pageScript } from "../derive/html/page-script.generated";
import { apiToOpenApi } from "../derive/openapi/api-to-open-api";

export interface ServeDocsOptions<
  Access = boolean,
  Strict extends boolean = boolean,
> extends DocsOptions {
  /** "/docs" by default. */
  path?: string;
  /** Who may read the docs. Anybody by default. A browser can answer `basicAuth`. */
  hasAccess?: ((req: CheckedRequest, res: Response<unknown>) => Access) &
    NoInfer<[Strict] extends [true] ? unknown : Clear<Access>>;
  /** With `true`, the rule grants only by a truthy result. */
  strictAccess?: Strict;
}

/** Adds the page's script, by its hash, to a Content Security Policy that forbids inline scripts, as helmet's does. */
function allowScript(policy: string): string {
  const directives = policy
    .split(";")
    .map((directive) => directive.trim())
    .filter(Boolean);
  const governing = ["script-src-elem", "script-src", "default-src"].flatMap((name) =>
    directives.filter((one) => one.split(/\s/)[0] === name),
  )[0];
  if (governing === undefined || governing.includes("'unsafe-inline'")) return policy;
  const sources = governing
    .split(/\s+/)
    .slice(1)
    .filter((source) => source !== "'none'");
  const hash = `'sha256-${createHash("sha256").update(pageScript).digest("base64")}'`;
  return [
    ...directives.filter((one) => !one.startsWith("script-src-elem")),
    ["script-src-elem", ...sources, hash].join(" "),
  ].join(";");
}

/**
 * Serves the docs page at `path`, with `openapi.json` and `api.json` (the description) below it.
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
  // An undefined rule is a mistake, and prepare() says so.
  const hasAccess = Object.hasOwn(options, "hasAccess") ? options.hasAccess : anybody;

  function serve(at: string, type: string, build: (docs: DocsOptions) => string): void {
    let cached: { mount: string; text: string } | undefined;
    const handler = ({ baseUrl: mount }: CheckedRequest, res: Response): DontRespond => {
      // The description's paths start at the app, which may itself be mounted below the server's root.
      if (cached?.mount !== mount)
        cached = {
          mount,
          text: build({ ...options, servers: options.servers ?? (mount ? [mount] : []) }),
        };
      const policy = res.getHeader("Content-Security-Policy");
      if (type === "html" && typeof policy === "string")
        res.setHeader("Content-Security-Policy", allowScript(policy));
      res.type(type).send(cached.text);
      return new DontRespond();
    };
    app.get(
      at,
      createEndpoint({ title: "serveDocs", hidden: true, hasAccess, strictAccess }, handler),
    );
  }

  const base = path.replace(/\/+$/, "");
  serve(base || "/", "html", (docs) => apiToHtml(getApi(app), docs));
  serve(`${base}/openapi.json`, "json", (docs) => JSON.stringify(apiToOpenApi(getApi(app), docs)));
  serve(`${base}/api.json`, "json", () => JSON.stringify(getApi(app)));
}
