import type { Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { setImmediate, setTimeout as pause } from "node:timers/promises";
import { net } from "../../node-libraries.cjs";
import { activityOfServer } from "../activity";
import { assertChecks, type ChecksOf } from "../option-rules";

/** The options of `shutDown`. */
export interface ShutDownOptions {
  /** Milliseconds after which the remaining connections are cut. 10,000 by default. */
  timeout?: number | undefined;
}

const OPTIONS: ChecksOf<ShutDownOptions> = {
  timeout: ["a number of milliseconds", (value) => typeof value === "number" && value >= 0],
};

/** A proxy may be sending a request on an idle connection just now. It would not repeat a POST that is lost there. */
const IDLE_GRACE_MS = 250;
/** The least time that handlers get to finish, after their connections are cut. */
const MIN_CLEAN_UP_MS = 2000;
const POLL_MS = 10;

type HttpSocket = Socket & { _httpMessage?: ServerResponse | null };
type Connections = Record<"all" | "idle", () => { socket?: HttpSocket | null }[]>;

/** Node's own list. It has no public way to tell a connection's present response. */
function connectionsOf(server: Server, which: keyof Connections): HttpSocket[] | undefined {
  const key = Object.getOwnPropertySymbols(server).find(
    ({ description }) => description === "http.server.connections",
  );
  const list = key && (Reflect.get(server, key) as Partial<Connections> | undefined);
  return list?.[which]?.().flatMap(({ socket }) => socket ?? []);
}

function endAfter(res: ServerResponse | null | undefined): void {
  if (res && !res.headersSent) res.setHeader("Connection", "close");
}

/** Node's `closeIdleConnections` also cuts a response that is still being flushed, and spares a connection that was never used. */
function closeIdle(server: Server): void {
  const [idle, all = []] = [connectionsOf(server, "idle"), connectionsOf(server, "all")];
  if (!idle) server.closeIdleConnections();
  for (const socket of [...(idle ?? []), ...all.filter(({ bytesRead }) => bytesRead === 0)])
    if (!socket._httpMessage) socket.destroy();
}

/** Closing the port resets the connections that the system has accepted and Node has not, so those are taken first. */
async function takeQueued(server: Server): Promise<void> {
  let arrived = 0;
  const count = (): number => arrived++;
  server.on("connection", count);
  await setImmediate();
  for (let [seen, left] = [-1, 512]; seen < arrived && left > 0; left--) {
    seen = arrived;
    await setImmediate();
  }
  server.off("connection", count);
}

async function drain(server: Server, timeout: number): Promise<void> {
  const activity = activityOfServer(server);
  const start = performance.now();
  const elapsed = (): number => performance.now() - start;
  activity.isClosing = true;
  server.prependListener("request", (_req, res) => {
    endAfter(res);
  });
  for (const socket of connectionsOf(server, "all") ?? []) endAfter(socket._httpMessage);
  for (const cut of activity.resumable) cut();
  await takeQueued(server);
  const port = { isClosed: false };
  // The `close` of an HTTP server would close the idle connections at once.
  net.Server.prototype.close.call(server, () => (port.isClosed = true));
  while ((!port.isClosed || activity.running > 0) && elapsed() < timeout) {
    if (elapsed() >= IDLE_GRACE_MS) closeIdle(server);
    await pause(POLL_MS);
  }
  server.closeAllConnections();
  for (const socket of activity.sockets) socket.destroy();
  // This also stops the server's timers.
  server.close(() => undefined);
  while (activity.running > 0 && elapsed() < timeout + Math.max(timeout, MIN_CLEAN_UP_MS))
    await pause(POLL_MS);
  if (activity.running > 0)
    process.emitWarning(
      `shutDown() has stopped waiting for ${String(activity.running)} handlers.`,
      {
        code: "PREPKIT_SHUT_DOWN",
      },
    );
}

const shutDowns = new WeakMap<Server, Promise<void>>();

/**
 * Stops a server without losing a request. It takes no more connections, ends each after its present request,
 * and cuts streams that resume. It resolves when handlers and resources have finished.
 * @example
 * process.once("SIGTERM", () => shutDown(server).then(() => db.destroy()));
 */
export function shutDown(server: Server, options: ShutDownOptions = {}): Promise<void> {
  if (typeof (Object(server) as Partial<Server>).closeAllConnections !== "function")
    throw new TypeError("shutDown() takes the server that createServer() or app.listen() gives.");
  assertChecks(options, OPTIONS, "shutDown() option");
  // A signal may arrive twice.
  const done = shutDowns.get(server) ?? drain(server, options.timeout ?? 10_000);
  shutDowns.set(server, done);
  return done;
}
