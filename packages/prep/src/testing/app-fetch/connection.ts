import { Duplex } from "node:stream";
// Unlike the global setImmediate, this one keeps working under a test's fake timers.
import { setImmediate } from "node:timers";

/** One end of a connection that exists only in memory. It has what Node's HTTP code and middleware use of a socket. */
export class Connection extends Duplex {
  readonly remoteAddress: string;
  readonly remoteFamily: string;
  readonly localAddress = "127.0.0.1";
  readonly encrypted: true | undefined;
  private peer: Connection = this;
  /**
   * The peer's pending write callback (backpressure). It is called once this end can take more
   * data.
   */
  private onRoom: (() => void) | undefined;
  private hasEnded = false;

  private constructor(isSecure: boolean, address: string = "127.0.0.1") {
    super();
    this.remoteAddress = address;
    this.remoteFamily = address.includes(":") ? "IPv6" : "IPv4";
    this.encrypted = isSecure || undefined;
  }

  /** `address` is the client's, as the server sees it. */
  static pair(isSecure: boolean, address?: string): [client: Connection, server: Connection] {
    const [client, server] = [new Connection(isSecure), new Connection(isSecure, address)];
    [client.peer, server.peer] = [server, client];
    return [client, server];
  }

  override _read(): void {
    const { onRoom } = this;
    this.onRoom = undefined;
    onRoom?.();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    // Deliver asynchronously, as a network does, so that the peer never runs in the middle of this
    // call.
    setImmediate(() => {
      const { peer } = this;
      if (this.hasEnded || peer.destroyed || chunk.length === 0 || peer.push(chunk)) done();
      else peer.onRoom = done;
    });
  }

  override _final(done: () => void): void {
    this.endPeer();
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    setImmediate(() => {
      this.endPeer();
      this._read();
    });
    done(error);
  }

  private endPeer(): void {
    if (!this.hasEnded && !this.peer.destroyed) this.peer.push(null);
    this.hasEnded = true;
  }

  address(): object {
    return { address: this.localAddress, family: this.remoteFamily, port: 0 };
  }

  destroySoon(): void {
    this.end(() => this.destroy());
  }

  setTimeout(): this {
    return this;
  }

  setNoDelay(): this {
    return this;
  }

  setKeepAlive(): this {
    return this;
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }
}
