import type { RequestListener, Server, ServerOptions } from "node:http";
import type https from "node:https";
import type { Socket } from "node:net";
import { readBrand, setBrand } from "@prepkit/types/internal";
import { http } from "../../node-libraries.cjs";
import { BORN_FAST } from "../request/shapes";
import { loadHttps } from "../server-libraries.cjs";
import { indexRouting } from "./indexed-routing";
import { skipEmptyWrites } from "./single-write";
import { TICK_SHAPE } from "./tick-shape";

const CLASSES = Symbol.for("prepkit.serverClasses");

/** An app, in terms that the types of Express 4 and 5 both fit. */
type ExpressApp = RequestListener & { listen: unknown };

type Classes = Pick<ServerOptions, "IncomingMessage" | "ServerResponse">;

/**
 * Subclasses of Node's request and response whose prototypes are the app's. They are true classes because
 * only then does V8 reserve room for the base's fields; without it, each response becomes a hash table.
 */
function classesFor(app: ExpressApp): Classes {
  const known = Object.hasOwn(app, CLASSES) && (readBrand(app, CLASSES) as Classes);
  if (known) return known;
  class AppRequest extends http.IncomingMessage {}
  class AppResponse extends http.ServerResponse {}
  for (const [key, { prototype }] of [
    ["request", AppRequest],
    ["response", AppResponse],
  ] as const) {
    // The class's prototype takes the old one's place. Sub-apps that are mounted already inherit from the
    // old one, which in turn inherits from the new, so they see later additions too.
    const old = Reflect.get(app, key) as object;
    Object.setPrototypeOf(
      Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(old)),
      Object.getPrototypeOf(old) as object,
    );
    Object.setPrototypeOf(old, prototype);
    for (const moved of Reflect.ownKeys(old)) Reflect.deleteProperty(old, moved);
    Object.assign(app, { [key]: prototype });
  }
  setBrand(AppRequest.prototype, BORN_FAST, true);
  setBrand(AppRequest, Symbol("kept"), TICK_SHAPE);
  const classes = { IncomingMessage: AppRequest, ServerResponse: AppResponse } as Classes;
  setBrand(app, CLASSES, classes);
  return classes;
}

type TlsOptions = https.ServerOptions &
  ({ cert: unknown } | { pfx: unknown } | { SNICallback: unknown });

/**
 * A Node server for an Express app, about twice as fast as `app.listen`. It is HTTPS when the options have a certificate.
 *
 * Express swaps the prototype of each request and response, which defeats V8's optimisations. Here they
 * start with the app's prototypes, so the swap does nothing. Its routers also skip the routes that cannot match.
 * @example
 * createServer(app).listen(3000);
 */
export function createServer(app: ExpressApp, options: TlsOptions): https.Server;
export function createServer(app: ExpressApp, options?: ServerOptions): Server;
export function createServer(app: ExpressApp, options: https.ServerOptions = {}): Server {
  if (typeof app !== "function" || !("request" in app))
    throw new TypeError("createServer() takes an Express app, not a router.");
  const settings = { ...classesFor(app), ...options };
  // A key that is there but undefined is a missing setting. Serving plain HTTP instead would hide that.
  const isSecure = ["cert", "key", "pfx", "SNICallback", "pskCallback"].some(
    (name) => name in options,
  );
  const server = isSecure
    ? loadHttps().createServer(settings, app)
    : http.createServer(settings, app);
  // Not sooner: the app makes its router on first use, with the settings that it has by then.
  return server.on("connection", (socket: Socket) => {
    skipEmptyWrites(socket);
    indexRouting(app);
  });
}
