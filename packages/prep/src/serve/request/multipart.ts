import { findFile, resolved, type Node, type NodeOf } from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import type busboy from "busboy";
import type { IncomingHttpHeaders } from "node:http";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { loadBusboy } from "../server-libraries.cjs";
import { tooLarge, unreadable } from "../outcomes/built-in";
import { overLimit, unknownCharset } from "./bytes";
import type { Spool } from "./spool";
import { fieldFor, TextField } from "./text-fields";

const MAX_PARTS = 1000;

interface FileLimits {
  readonly size: number;
  readonly count: number;
}

/** The limits of each key that takes files. */
export function fileLimitsOf(body: Node): Map<string, FileLimits> {
  const form = resolved(body);
  const fields = form.type === "object" ? Object.entries(form.keys) : [];
  return new Map(
    fields
      .filter(([, field]) => findFile(field))
      .map(([key, field]) => {
        const [file, count] =
          field.type === "array"
            ? [field.items, Number(field.max ?? wire.DEFAULT_MAX_FILES)]
            : [field, 1];
        if (file.type !== "file" || file.max === undefined)
          throw new TypeError(
            `"${key}" must be a file() or an array of them: a form cannot nest files deeper.`,
          );
        return [key, { size: Number(file.max), count }];
      }),
  );
}

export interface MultipartPlan {
  readonly form: NodeOf<"object">;
  readonly files: ReadonlyMap<string, FileLimits>;
  /** For everything but the declared files. */
  readonly limit: number;
}

const malformed = (): Error => unreadable("body", "Expected a complete multipart form");

/** Reads a multipart body, and applies the limits while it arrives. It rejects when the client hangs up. */
export function readMultipart(
  source: Readable,
  headers: IncomingHttpHeaders,
  { form, files, limit }: MultipartPlan,
  spool: Spool,
): Promise<TextField> {
  return new Promise((done, fail) => {
    let parser: busboy.Busboy;
    try {
      // busboy reports a limit on reaching it, not on passing it.
      parser = loadBusboy()({
        headers,
        defParamCharset: "utf8",
        limits: { fieldSize: limit + 1, parts: MAX_PARTS + 1 },
      });
    } catch {
      throw malformed();
    }
    const parts: Promise<[key: string, value: string | Blob | undefined]>[] = [];
    const counts = new Map<string, number>();
    const maxTotalBytes = [...files.values()].reduce(
      (sum, { size, count }) => sum + size * count,
      limit + MAX_PARTS * 1024,
    );
    let [received, otherBytes, isStopped] = [0, 0, false];

    function stop(error: unknown): void {
      if (isStopped) return;
      isStopped = true;
      // The rest is read and dropped, so that the client gets to see the answer.
      source.unpipe(parser).resume();
      // The parser may be in the middle of a chunk, so destroy it only on the next tick.
      process.nextTick(() => parser.destroy(malformed()));
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever was thrown
      fail(error);
    }

    function countOther(bytes: number): void {
      if ((otherBytes += bytes) > limit) stop(overLimit(limit));
    }

    async function readFile(
      key: string,
      stream: Readable,
      { filename = "", mimeType }: Partial<busboy.FileInfo>,
    ): Promise<string | Blob | undefined> {
      const name = files.has(key) ? key : key.replace(/\[\d*]$/, "");
      const limits = files.get(name);
      // A field may come as a file part, as JSON does from some clients. An undeclared file is dropped later.
      if (!limits)
        return text(
          stream
            .on("data", ({ length }: Buffer) => {
              countOther(length);
            })
            .pause(),
        );
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      if (count > limits.count)
        throw tooLarge.create(`${name} has too many files: the most is ${String(limits.count)}.`);
      const file = await spool.store(
        stream,
        filename.replaceAll("%22", '"'),
        mimeType ?? "",
        (size) => {
          if (size > limits.size)
            throw tooLarge.create(
              `A file in ${name} is over the limit of ${String(limits.size)} bytes.`,
            );
        },
      );
      // This is how a browser sends a file input that was left empty.
      return filename === "" && file.size === 0 ? undefined : file;
    }

    // busboy gives no text for a charset that it does not know.
    parser.on("field", (key: string | undefined, value: string | undefined, { valueTruncated }) => {
      if (value === undefined) stop(unknownCharset());
      else countOther(valueTruncated ? Infinity : Buffer.byteLength(value));
      if (key !== undefined) parts.push(Promise.resolve([key, value]));
    });
    parser.on("file", (key: string | undefined, stream, info) => {
      // The parser reports its own errors, and passes them on to the stream as well.
      stream.on("error", () => undefined);
      const part = readFile(key ?? "", stream, info).then((value): [string, typeof value] => [
        key ?? "",
        value,
      ]);
      part.catch(stop);
      parts.push(part);
    });
    parser.on("partsLimit", () => {
      stop(tooLarge.create(`A form has at most ${String(MAX_PARTS)} parts.`));
    });
    parser.on("error", () => {
      stop(malformed());
    });
    parser.on("finish", () => {
      Promise.all(parts)
        .then((all) => {
          const root = new TextField();
          for (const [key, value] of all) {
            const field = value === undefined ? undefined : fieldFor(root, form, key, "body");
            // busboy replaces bytes that are not valid, and this is the only trace of them.
            if (field && typeof value === "string" && value.includes("\ufffd"))
              throw unreadable("body", "Expected text in the encoding UTF-8");
            field?.values.push(value ?? "");
          }
          done(root);
        })
        .catch(stop);
    });
    source.on("close", () => {
      if (!source.readableEnded) stop(malformed());
    });
    source.pipe(parser);
    // Limit the total size too, because no other limit covers the bytes between the parts.
    source.on("data", ({ length }: Buffer) => {
      if ((received += length) > maxTotalBytes) stop(overLimit(maxTotalBytes));
    });
  });
}
