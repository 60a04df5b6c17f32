import { dirname, relative, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { isModule, isUrl } from "./load-api";
import { findAbove } from "./module-loaders";
import { firstLine } from "./usage-error";

const SETTLE_MS = 100;
const POLL_MS = 2000;

function projectFolder(file: string): string {
  return dirname(findAbove(file, "package.json") ?? file);
}

/** Runs `generate` now and after each change, until the process is stopped. A URL is polled. */
export async function watchTarget(
  target: string,
  out: string,
  generate: () => Promise<unknown>,
): Promise<never> {
  const state = { changes: 1, handled: 0 };
  if (isUrl(target)) {
    setInterval(() => state.changes++, POLL_MS);
  } else {
    const { watch } = await import("chokidar");
    const root = isModule(target) ? projectFolder(resolve(target)) : resolve(target);
    const ignored = (path: string): boolean =>
      path === resolve(out) ||
      /(?:^|[\\/])(?:node_modules|\.[^\\/.][^\\/]*)(?:[\\/]|$)/.test(relative(root, path));
    const watcher = watch(root, { ignored, ignoreInitial: true });
    watcher.on("all", (_event, path) => {
      if (path === root || isModule(path) || path.endsWith(".json")) state.changes++;
    });
    await new Promise<void>((ready) => watcher.once("ready", ready));
  }
  for (;;) {
    await pause(SETTLE_MS);
    if (state.handled === state.changes) continue;
    state.handled = state.changes;
    await generate().catch((error: unknown) => {
      console.error(`prepkit: ${firstLine(error)}`);
    });
  }
}
