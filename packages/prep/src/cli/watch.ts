import { statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { loadChokidar } from "./cli-libraries.cjs";
import { isModule, isUrl } from "./load-api";
import { findAbove } from "./module-loaders";
import { oneLineMessage } from "./usage-error";

const SETTLE_MS = 200;
const POLL_MS = 2000;

function projectFolder(file: string): string {
  return dirname(findAbove(file, "package.json") ?? file);
}

/**
 * Watches the project folder, to notice new modules and JSON files, which the list of loaded
 * modules misses. For a saved description, it watches only that file.
 */
async function watchProject(target: string, out: string, onChange: () => void): Promise<void> {
  const { watch } = loadChokidar();
  const root = isModule(target) ? projectFolder(resolve(target)) : resolve(target);
  const ignored = (path: string): boolean =>
    path === resolve(out) ||
    /(?:^|[\\/])(?:node_modules|\.[^\\/.][^\\/]*)(?:[\\/]|$)/.test(relative(root, path));
  const watcher = watch(root, { ignored, ignoreInitial: true });
  watcher.on("all", (_event, path) => {
    if (path === root || isModule(path) || path.endsWith(".json")) onChange();
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));
}

/**
 * The file's ctime, or undefined if the file is missing, as a package's output is during a rebuild.
 */
function changedAt(file: string): number | undefined {
  try {
    return statSync(file).ctimeMs;
  } catch {
    return undefined;
  }
}

/** The files that the app has loaded, wherever they are. They are polled, which also works when their folder is replaced. */
class LoadedFiles {
  private readonly seen = new Map<string, number | undefined>();

  /**
   * Starts tracking the files. One that changed after `since` counts as changed, because the app
   * may have loaded its old content.
   */
  add(files: readonly string[], since: number): void {
    for (const file of files) {
      const time = changedAt(file);
      if (!this.seen.has(file))
        this.seen.set(file, time !== undefined && time > since ? since : time);
    }
  }

  /** Whether any has changed since the last call. */
  poll(): boolean {
    const changed = [...this.seen].filter(([file, time]) => changedAt(file) !== time);
    for (const [file] of changed) this.seen.set(file, changedAt(file));
    return changed.length > 0;
  }
}

/** Runs `generate` now and after each change, until the process is stopped. A URL is polled. */
export async function watchTarget(
  target: string,
  out: string,
  generate: (onFiles: (files: readonly string[]) => void) => Promise<unknown>,
): Promise<never> {
  const state = { changes: 1, handled: 0 };
  const loaded = new LoadedFiles();
  if (isUrl(target)) setInterval(() => state.changes++, POLL_MS);
  else await watchProject(target, out, () => state.changes++);
  for (;;) {
    await pause(SETTLE_MS);
    if (!loaded.poll() && state.handled === state.changes) continue;
    state.handled = state.changes;
    const startedAt = Date.now();
    await generate((files) => {
      loaded.add(
        files.filter((file) => file !== resolve(out)),
        startedAt,
      );
    }).catch((error: unknown) => {
      console.error(`prepkit: ${oneLineMessage(error)}`);
    });
  }
}
