import { open, rm, type FileHandle } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crypto, fs } from "../../node-libraries.cjs";

/** A larger file goes to disk. */
const MAX_IN_MEMORY = 256 * 1024;

/** The temporary files of one request. Their names are random: nothing that a client sends is part of a path. */
export class Spool {
  private readonly paths: string[] = [];
  private readonly writes: Promise<unknown>[] = [];

  /** Stores one uploaded file. `onBytes` is called with the size so far, and throws to refuse the file. */
  store(
    source: AsyncIterable<Buffer>,
    name: string,
    type: string,
    onBytes: (size: number) => void,
  ): Promise<File> {
    const stored = this.write(source, name, type, onBytes);
    this.writes.push(stored);
    return stored;
  }

  async discard(): Promise<void> {
    await Promise.allSettled(this.writes);
    await Promise.all(this.paths.splice(0).map((path) => rm(path, { force: true })));
  }

  private async write(
    source: AsyncIterable<Buffer>,
    name: string,
    type: string,
    onBytes: (size: number) => void,
  ): Promise<File> {
    const path = join(tmpdir(), `prepkit-upload-${crypto.randomUUID()}`);
    const chunks: Buffer[] = [];
    let handle: FileHandle | undefined;
    let size = 0;
    try {
      for await (const chunk of source) {
        onBytes((size += chunk.length));
        chunks.push(chunk);
        if (size <= MAX_IN_MEMORY) continue;
        if (!handle) this.paths.push(path);
        handle ??= await open(path, "wx", 0o600);
        for (const waiting of chunks.splice(0)) await handle.appendFile(waiting);
      }
    } finally {
      await handle?.close();
    }
    return new File(handle ? [await fs.openAsBlob(path)] : (chunks as BlobPart[]), name, { type });
  }
}
