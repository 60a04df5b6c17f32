import type { RequestListener, Server, ServerOptions } from "node:http";
import type * as https from "node:https";
import type { Socket } from "node:net";
import { http } from "../../node-libraries.cjs";
import { activityOfServer } from "../activity";
import { loadHttps } from "../server-libraries.cjs";
import { classesFor, keepClassesToApp } from "./app-classes";
import { indexRouting } from "./indexed-routing";
import { skipEmptyWrites } from "./single-write";

/** An app, in terms that the types of Express 4 and 5 both fit. */
type ExpressApp = RequestListener & { listen: unknown };

type TlsOptions = https.ServerOptions &
  ({ cert: unknown } | { pfx: unknown } | { SNICallback: unknown });

/**
 * A Node server for an Express app, 1.5 to 2.7 times as fast as `app.listen`. It is HTTPS when the options have a certificate.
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
  const classes = classesFor(app);
  const settings = { ...classes, ...options };
  // A TLS option that is present but undefined is a missing setting. Falling back to plain HTTP
  // would hide that.
  const isSecure = ["cert", "key", "pfx", "SNICallback", "pskCallback"].some(
    (name) => name in options,
  );
  const server = isSecure
    ? loadHttps().createServer(settings, app)
    : http.createServer(settings, app);
  keepClassesToApp(server, app, classes);
  const { sockets } = activityOfServer(server);
  // Index the routes only once a client connects: the app creates its router on first use, with the
  // settings that it has at that time.
  return server.on("connection", (socket: Socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
    skipEmptyWrites(socket);
    indexRouting(app);
  });
}
