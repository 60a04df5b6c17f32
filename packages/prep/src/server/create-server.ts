import http from "node:http";
import https from "node:https";
import type { Application } from "express";

type Constructor = (this: object, first: unknown, second?: unknown) => void;

/**
 * A subclass whose instances are born with the given prototype. It is a function because a class cannot
 * be given a prototype that already exists; Node's own two are functions as well.
 */
function bornWith<Base>(base: Base, prototype: object): Base {
  const initialise = base as Constructor;
  const Subclass: Constructor = function (first, second) {
    initialise.call(this, first, second);
  };
  Subclass.prototype = prototype;
  return Subclass as Base;
}

type TlsOptions = https.ServerOptions &
  ({ cert: unknown } | { pfx: unknown } | { SNICallback: unknown });

/**
 * A Node server for an Express app, several times faster than `app.listen`. It is HTTPS when the options have a certificate.
 *
 * Express swaps the prototype of each request and response, which defeats V8's optimisations. Here they
 * start with the app's prototypes, so the swap does nothing.
 * @example
 * createServer(app).listen(3000);
 */
export function createServer(app: Application, options: TlsOptions): https.Server;
export function createServer(app: Application, options?: http.ServerOptions): http.Server;
export function createServer(app: Application, options: https.ServerOptions = {}): http.Server {
  const { request, response } = app as Partial<Record<"request" | "response", object>>;
  if (!request || !response)
    throw new TypeError("createServer() takes an Express app, not a router.");
  const settings = {
    IncomingMessage: bornWith(http.IncomingMessage, request),
    ServerResponse: bornWith(http.ServerResponse, response),
    ...options,
  };
  // A key that is there but undefined is a missing setting. Serving plain HTTP instead would hide that.
  const isSecure = ["cert", "key", "pfx", "SNICallback", "pskCallback"].some(
    (name) => name in options,
  );
  return isSecure ? https.createServer(settings, app) : http.createServer(settings, app);
}
