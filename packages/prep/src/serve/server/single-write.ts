import type { Socket } from "node:net";
import { net } from "../../node-libraries.cjs";

type Chunks = Parameters<NonNullable<Socket["_writev"]>>[0];

function writev(this: Socket, chunks: Chunks, done: (error?: Error | null) => void): void {
  const first = chunks[0];
  if (first && chunks.length === 2 && chunks[1]?.chunk === "")
    this._write(first.chunk, first.encoding, done);
  else net.Socket.prototype._writev?.call(this, chunks, done);
}

/**
 * Node 20 ends each response with an empty piece of text. That turns one write into a list of two, for which
 * it allocates memory and a request object. This sends the first piece alone.
 * Measured gain: 5% on Node 20. Node 24 makes no empty write.
 */
export function skipEmptyWrites(socket: Socket): void {
  if (socket._writev === net.Socket.prototype._writev) socket._writev = writev;
}
