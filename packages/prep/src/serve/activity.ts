import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";

const ACTIVITY = Symbol.for("prepkit.serverActivity");

/** What a server is still busy with, for `shutDown`. */
export class Activity {
  /** The stages and handlers that have not finished. They may outlive their connections. */
  running = 0;
  isClosing = false;
  /** The functions that cut the streams which their clients can resume. */
  readonly resumable: Set<() => void> = new Set();
  /** The open connections, WebSockets too. Only `createServer` notes them. */
  readonly sockets: Set<Socket> = new Set();

  waitFor(work: PromiseLike<unknown>): void {
    const finish = (): number => this.running--;
    this.running++;
    work.then(finish, finish);
  }
}

export const activityOfServer = (server: object): Activity =>
  ((server as { [ACTIVITY]?: Activity })[ACTIVITY] ??= new Activity());

/** Undefined where no server is behind the request, as on a serverless host. */
export function activityOf(req: IncomingMessage): Activity | undefined {
  const server = (req.socket as { server?: object } | undefined)?.server;
  return server ? activityOfServer(server) : undefined;
}
