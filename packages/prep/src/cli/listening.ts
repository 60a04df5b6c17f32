// An entry file often exports nothing, and only calls `listen`. The child process finds its app by that call.
import net from "node:net";
import { setImmediate } from "node:timers/promises";
import { findRoutes } from "../describe/find-routes";
import { layersOf } from "../serve/server/layers";

const WAITING_SECONDS = 15;

/** Noted as they are added, since a library such as Socket.IO later hides them behind its own listener. */
const appsByServer = new WeakMap<net.Server, object>();
const listening: net.Server[] = [];
let onListen: (() => void) | undefined;

/** Redirects `listen` to a free loopback port, since a running instance may be using the real one. */
export function divertListening(): void {
  const { prototype } = net.Server;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- they are called with their `this` below
  const { listen, on } = prototype;
  prototype.listen = function (this: net.Server, ...given: unknown[]): net.Server {
    listening.push(this);
    onListen?.();
    const callback = given.findLast((one) => typeof one === "function") as (() => void) | undefined;
    return listen.call(this, { port: 0, host: "127.0.0.1" }, callback);
  };
  prototype.on = function (this: net.Server, ...given: unknown[]): net.Server {
    const [event, listener] = given;
    if (event === "request" && layersOf(listener)) appsByServer.set(this, listener as object);
    return on.apply(this, given as never);
  };
}

const listeningApps = (): object[] => listening.flatMap((server) => appsByServer.get(server) ?? []);
const isPrepared = (app: object): boolean => findRoutes(app).routes.some(({ plan }) => plan);

/** Resolves with true at the next `listen`, and with false once the process has nothing left to do or the time is up. */
function nextListen(deadline: number): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    onListen = resolve.bind(undefined, true);
    setTimeout(resolve, deadline - Date.now(), false).unref();
    process.once("beforeExit", resolve.bind(undefined, false));
    process.channel?.unref();
  }).finally(() => process.channel?.ref());
}

/**
 * The app that the module listens with, perhaps only once its database is connected. An app with no
 * prepared route, such as one for metrics, counts only if no other follows.
 */
export async function listeningApp(seconds: number = WAITING_SECONDS): Promise<object | undefined> {
  let deadline = Date.now() + seconds * 1000;
  for (;;) {
    // Routes may be added after the call of `listen`.
    await setImmediate();
    const apps = listeningApps();
    const prepared = apps.find(isPrepared);
    if (prepared) return prepared;
    if (apps.length > 0) deadline = Math.min(deadline, Date.now() + 2000);
    if (!(await nextListen(deadline))) return apps[0];
  }
}
