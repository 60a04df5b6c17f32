// Express swaps the prototype of each request and response, which defeats V8's optimisations. With these classes they
// start with the app's prototypes, so the swap does nothing. Measured gain: 172% on Node 20, 47% on Node 24.
import type { IncomingMessage, Server, ServerOptions, ServerResponse } from "node:http";
import { readBrand, setBrand } from "@prepkit/types/internal";
import { http } from "../../node-libraries.cjs";
import { HAS_APP_PROTOTYPE } from "../request/hidden-classes";

const CLASSES = Symbol.for("prepkit.serverClasses");

export type Classes = Required<Pick<ServerOptions, "IncomingMessage" | "ServerResponse">>;

type Linked = IncomingMessage & { res?: ServerResponse; [HAS_APP_PROTOTYPE]?: boolean };

/**
 * Resets a request and its response to Node's own prototypes, which they have under `app.listen`
 * until Express gets them.
 */
function makePlain(req: Linked, classes: Classes): void {
  const { res } = req;
  // A handler may re-emit a request that Express is already processing. Leave that one unchanged.
  if ("originalUrl" in req) return;
  if (res && Object.getPrototypeOf(res) === classes.ServerResponse.prototype) {
    Object.setPrototypeOf(res, http.ServerResponse.prototype);
    delete req.res;
  }
  if (Object.getPrototypeOf(req) === classes.IncomingMessage.prototype) {
    Object.setPrototypeOf(req, http.IncomingMessage.prototype);
    setBrand(req, HAS_APP_PROTOTYPE, false);
  }
}

/** Puts a class's prototype in the place of `app.request` or `app.response`. */
function adopt(app: object, key: "request" | "response", prototype: object): void {
  // Sub-apps that are already mounted inherit from the old prototype. It is made to inherit from
  // the new one, so they see later additions too.
  const old = Reflect.get(app, key) as object;
  Reflect.deleteProperty(prototype, "constructor");
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(old));
  Object.setPrototypeOf(prototype, Object.getPrototypeOf(old) as object);
  Object.setPrototypeOf(old, prototype);
  for (const moved of Reflect.ownKeys(old)) Reflect.deleteProperty(old, moved);
  Object.assign(app, { [key]: prototype });
}

/**
 * Subclasses of Node's request and response whose prototypes are the app's. They are true classes because
 * only then does V8 reserve room for the base's fields; without it, each response becomes a hash table.
 */
export function classesFor(app: object): Classes {
  const known = Object.hasOwn(app, CLASSES) && (readBrand(app, CLASSES) as Classes);
  if (known) return known;
  class AppRequest extends http.IncomingMessage {}
  class AppResponse extends http.ServerResponse {
    constructor(req: Linked, options?: unknown) {
      // @ts-expect-error -- Node passes options that its types leave out
      super(req, options);
      req.res = this;
      // Node may answer these itself, with a 400 or a 417 and no event.
      const { host, expect } = req.headers;
      if (host === undefined || expect !== undefined) makePlain(req, classes);
    }
  }
  adopt(app, "request", AppRequest.prototype);
  adopt(app, "response", AppResponse.prototype);
  setBrand(AppRequest.prototype, HAS_APP_PROTOTYPE, true);
  const classes = { IncomingMessage: AppRequest, ServerResponse: AppResponse } as Classes;
  setBrand(app, CLASSES, classes);
  return classes;
}

const EVENTS_WITH_REQUEST = new Set<unknown>(["upgrade", "connect", "dropRequest"]);

/**
 * Gives every listener but the app a plain request: that of a WebSocket library, or one that is
 * registered before the app.
 */
export function keepClassesToApp(server: Server, app: unknown, classes: Classes): void {
  const isAppFirst = (): boolean => server.listeners("request")[0] === app;
  function emit(this: Server, ...event: [string, ...unknown[]]): boolean {
    if (event[0] === "request" ? !isAppFirst() : EVENTS_WITH_REQUEST.has(event[0]))
      makePlain(Object(event[1]) as Linked, classes);
    // Look up the inherited `emit` on every call, because instrumentation may wrap it at any time.
    return (Object.getPrototypeOf(server) as Server).emit.apply(this, event as never);
  }
  Object.defineProperty(server, "emit", { value: emit, writable: true, configurable: true });
}
