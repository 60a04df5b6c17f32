import http from "node:http";
import { pipeline, Readable } from "node:stream";
import zlib from "node:zlib";
import { Connection } from "./connection";

export interface Outgoing {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: Buffer | AsyncIterable<Uint8Array> | undefined;
  readonly signal: AbortSignal;
  readonly address: string | undefined;
}

const DECODERS: Record<string, (() => NodeJS.ReadWriteStream & Readable) | undefined> = {
  gzip: zlib.createGunzip,
  deflate: zlib.createInflate,
  br: zlib.createBrotliDecompress,
};

function bodyOf(
  incoming: http.IncomingMessage,
  signal: AbortSignal,
  hangUp: () => void,
): ReadableStream<Uint8Array> {
  const decoder = DECODERS[incoming.headers["content-encoding"] ?? ""]?.();
  // The callback can ignore errors, because `pipeline` passes them on to the decoder, which is read
  // below.
  const source: Readable = decoder ? pipeline(incoming, decoder, () => undefined) : incoming;
  const chunks = source[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  return new ReadableStream({
    async pull(controller) {
      const { value } = await chunks.next().catch((cause: unknown) => {
        throw signal.aborted ? signal.reason : new TypeError("terminated", { cause });
      });
      if (value) controller.enqueue(new Uint8Array(value));
      else controller.close();
    },
    cancel: hangUp,
  });
}

function responseOf(
  incoming: http.IncomingMessage,
  { method, signal }: Outgoing,
  hangUp: () => void,
): Response {
  const { statusCode: status = 0, statusMessage: statusText, rawHeaders } = incoming;
  const headers = new Headers();
  for (let at = 0; at < rawHeaders.length; at += 2)
    headers.append(rawHeaders[at] ?? "", rawHeaders[at + 1] ?? "");
  const isEmpty = method === "HEAD" || [204, 205, 304].includes(status);
  if (isEmpty) incoming.resume();
  return new Response(isEmpty ? null : bodyOf(incoming, signal, hangUp), {
    status,
    statusText,
    headers,
  });
}

/** Sends one request to a server that does not listen, through Node's own client and parser. */
export function roundTrip(server: http.Server, outgoing: Outgoing): Promise<Response> {
  const { url, method, body, signal } = outgoing;
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const [near, far] = Connection.pair(url.protocol === "https:", outgoing.address);
    const length =
      body && !Buffer.isBuffer(body)
        ? { "transfer-encoding": "chunked" }
        : body && { "content-length": body.length };
    const request = http.request({
      method,
      path: url.pathname + url.search,
      headers: {
        accept: "*/*",
        host: url.host,
        ...Object.fromEntries(outgoing.headers),
        ...length,
      },
      createConnection: () => near,
    });
    const hangUp = (): void => {
      request.destroy();
      far.destroy();
    };
    const fail = (cause: unknown): void => {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- an abort's reason can be anything
      reject(signal.aborted ? signal.reason : new TypeError("fetch failed", { cause }));
      hangUp();
    };
    signal.addEventListener("abort", fail);
    request.on("error", fail).on("close", () => {
      signal.removeEventListener("abort", fail);
      far.destroy();
    });
    request.on("response", (incoming) => {
      try {
        resolve(
          responseOf(
            incoming.on("error", () => undefined),
            outgoing,
            hangUp,
          ),
        );
      } catch (error) {
        fail(error);
      }
    });
    server.emit("connection", far);
    if (!body || Buffer.isBuffer(body)) request.end(body);
    else Readable.from(body).on("error", fail).pipe(request);
  });
}
