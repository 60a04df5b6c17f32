import type { EventEmitter } from "node:events";
import { any } from "@prepkit/types";
import type { Access, Route } from "@prepkit/types/internal/api";
import type { IRouter, Request, Response } from "express";
import { routeLabel } from "../derive/docs-options";
import { anybody } from "../serve/access/basic-rules";
import { planOf } from "../serve/access/rule";
import type { CheckedRequest, Clear } from "../serve/access/types";
import { createEndpoint } from "../serve/endpoint/prepare";
import type { Settings } from "../serve/endpoint/settings";
import {
  assertChecks,
  checkedElsewhere,
  text,
  type Check,
  type ChecksOf,
} from "../serve/option-rules";
import { DontRespond, HttpError } from "../serve/outcomes/outcomes";
import { assertApp, type ExpressApp } from "../testing/on-demand";
import { challengeWith, siteGuard } from "./guard";
import { answerMcp } from "./protocol";
import { lackingHeaderOf, toolsOf, type RouteTool } from "./tools";

/** The options of `serveMcp`. */
export interface ServeMcpOptions<Result = boolean, Strict extends boolean = boolean> extends Pick<
  Settings,
  "logError" | "bodyLimit"
> {
  /** The endpoint's public address, such as `https://api.example.com/mcp`. Requests for another host are refused. */
  url: string;
  /** Who may list and call the tools. Each route's own rule runs too. */
  hasAccess: ((req: CheckedRequest, res: Response<unknown>) => Result) &
    NoInfer<[Strict] extends [true] ? unknown : Clear<Result>>;
  /** With `true`, `hasAccess` grants access only by returning a truthy value. */
  strictAccess?: Strict;
  /** The issuers at which a client can log in by OAuth. A 401 then tells it so. */
  authorizationServers?: readonly string[];
  /** The other sites whose pages may call it, as in `https://app.example.com`. */
  origins?: readonly string[];
  /** The caller's headers that reach the routes, besides Authorization. */
  forwardHeaders?: readonly string[];
  /** Where the app serves it, if a proxy changes the path of `url`. */
  path?: string;
  /** The server's name for clients. The host of `url` by default. */
  name?: string;
  /** The server's version for clients. "1.0.0" by default. */
  version?: string;
  /** Advice for an agent on how the tools go together. */
  instructions?: string;
}

const isUrl = (value: unknown): boolean =>
  typeof value === "string" && /^https?:\/\/[^?#@"\s]+$/i.test(value) && URL.canParse(value);
const listOf = (what: string, fits: (value: unknown) => boolean): Check => [
  `a list of ${what}`,
  (value) => Array.isArray(value) && value.every(fits),
];

const OPTIONS: ChecksOf<ServeMcpOptions> = {
  url: ['a URL such as "https://api.example.com/mcp"', isUrl],
  hasAccess: checkedElsewhere,
  strictAccess: checkedElsewhere,
  logError: checkedElsewhere,
  bodyLimit: checkedElsewhere,
  origins: checkedElsewhere,
  authorizationServers: listOf("URLs", isUrl),
  forwardHeaders: listOf(
    "header names, and none that describes the connection or the body",
    (name) =>
      typeof name === "string" &&
      /^(?!host$|connection$|content-|transfer-encoding$|upgrade$|expect$)[\w-]+$/i.test(name),
  ),
  path: [
    'a path that starts with "/"',
    (value) => typeof value === "string" && value.startsWith("/"),
  ],
  name: text,
  version: text,
  instructions: text,
};

const scopesIn = (access: Access): string[] =>
  "rules" in access
    ? access.rules.flatMap(scopesIn)
    : access.kind === "rule"
      ? (access.scopes ?? [])
      : [];

function warnOfLackingHeader(route: Route, forwarded: readonly string[]): void {
  const header = lackingHeaderOf(route, forwarded);
  if (header)
    process.emitWarning(
      `The tool ${routeLabel(route)} needs the header ${header}. Add that to forwardHeaders.`,
      { code: "PREPKIT_TOOL_HEADER" },
    );
}

/**
 * Serves the routes that have the option `tool` to agents, by MCP. A call goes through the whole app, with the
 * caller's Authorization and address, so rules, limits and stripping hold.
 * @example
 * serveMcp(app, { url: "https://api.example.com/mcp", hasAccess: validJwt(key) });
 */
export function serveMcp<Result = never, Strict extends boolean = boolean>(
  app: ExpressApp,
  options: ServeMcpOptions<Result, Strict>,
): void {
  assertApp(app, "serveMcp");
  assertChecks(options, OPTIONS, "serveMcp() option");
  if (!isUrl(options.url))
    throw new TypeError(
      'serveMcp() needs url, its public address, such as "https://api.example.com/mcp".',
    );
  const url = new URL(options.url);
  const {
    hasAccess,
    strictAccess,
    logError,
    bodyLimit = 4 * 2 ** 20,
    authorizationServers = [],
    origins = [],
    path = url.pathname,
  } = options;
  const { access } = planOf(hasAccess, "The hasAccess of serveMcp()");
  const info = {
    name: options.name ?? url.host,
    version: options.version ?? "1.0.0",
    instructions: options.instructions,
  };
  const forwarded = ["authorization", "x-forwarded-proto", ...(options.forwardHeaders ?? [])].map(
    (name) => name.toLowerCase(),
  );
  // Mistakes show now. The list is made again at the first request, since routes may be added until then.
  for (const { route } of toolsOf(app).values()) warnOfLackingHeader(route, forwarded);
  let known: Map<string, RouteTool> | undefined;
  const tools = (): Map<string, RouteTool> => (known ??= toolsOf(app));
  const refuseMounting = (): never => {
    throw new TypeError(
      "serveMcp() takes the outermost app. In a mounted one, a call would skip the middleware around it.",
    );
  };
  if ("parent" in app) refuseMounting();
  (app as unknown as EventEmitter).on("mount", refuseMounting);

  async function answer(req: Request, res: Response): Promise<DontRespond | HttpError> {
    if (req.baseUrl !== "") refuseMounting();
    // Neither revision has batches, and one would run many calls for one count of a limit.
    if (Array.isArray(req.body)) return new HttpError(400, "Send one message in each request");
    const headers = Object.fromEntries(
      forwarded.flatMap((name) =>
        req.get(name) === undefined ? [] : [[name, String(req.get(name))]],
      ),
    );
    // A request has no address once its client has hung up. It must not pass for a local one.
    const caller = { app, address: req.ip ?? "0.0.0.0", origin: url.origin, headers };
    await answerMcp(
      info,
      { url, tools: tools(), caller, client: req.get("mcp-session-id") },
      req,
      res,
    );
    return new DontRespond();
  }

  // Every Express app has these methods, whichever release types it.
  const router = app as unknown as IRouter;
  const open = { title: "serveMcp", hidden: true, hasAccess: anybody, logError };
  const metadataPath = `/.well-known/oauth-protected-resource${url.pathname.replace(/\/$/, "")}`;
  const guards = [
    siteGuard(url, origins),
    ...(authorizationServers.length > 0 ? [challengeWith(url.origin + metadataPath)] : []),
  ];
  router.post(
    path,
    guards,
    createEndpoint(
      { ...open, hasAccess, strictAccess, bodyLimit, receives: { body: any() } },
      answer,
    ),
  );
  // There is no stream to listen on, and no session to end.
  const onlyPost = createEndpoint(
    open,
    () => new HttpError(405, "Method Not Allowed", undefined, { Allow: "POST" }),
  );
  router.get(path, guards, onlyPost).delete(path, guards, onlyPost);
  if (authorizationServers.length === 0) return;
  const metadata = (): object => {
    const scopes = new Set(
      [access, ...[...tools().values()].map(({ route }) => route.access)].flatMap(scopesIn),
    );
    return {
      resource: options.url,
      authorization_servers: authorizationServers,
      bearer_methods_supported: ["header"],
      ...(scopes.size > 0 && { scopes_supported: [...scopes] }),
    };
  };
  router.get(metadataPath, createEndpoint(open, metadata));
}
