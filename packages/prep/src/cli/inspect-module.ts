import type { RequestListener } from "node:http";
import { dirname, join, resolve } from "node:path";
import type { AnyApiDescription } from "@prepkit/types";
import { isRecord } from "@prepkit/types/internal";
import type { RequestHandler } from "express";
import { loadExpress } from "../serve/server-libraries.cjs";
import { findRoutes } from "../describe/find-routes";
import { getApi } from "../describe/get-api";
import { layersOf } from "../serve/server/layers";
import type { Report } from "../testing/check-api/check-api";
import { checkInChild, type CheckRequest } from "./check-in-child";
import { divertListening, listeningApp } from "./listening";
import { callSiteOf, placesIn } from "../serve/endpoint/call-site";
import { loadedFiles, loadModule, type Loader } from "./module-loaders";
import { accessCell } from "./output";
import { oneLineMessage, UsageError, withoutCredentials } from "./usage-error";

/**
 * A loaded API. `others` lists the hidden and unprepared routes, which are known only when the
 * source is a module.
 */
export interface LoadedApi {
  readonly api: AnyApiDescription;
  readonly others: readonly { method: string; path: string; hiddenAccess?: string }[];
}

export interface InspectRequest {
  readonly file: string;
  readonly exportName: string | undefined;
  readonly version: 1 | 2;
  /** If set, the child runs `checkApi` on the app instead of describing it. */
  readonly check?: CheckRequest;
  readonly loader: Loader;
}

export interface LoadedFiles {
  readonly loadedFiles: readonly string[];
}

export type InspectReply =
  | LoadedApi
  | { readonly report: Report }
  | { readonly problem: string; readonly isLoadError?: boolean };

/** Sent when the app calls `process.exit`. */
export interface Exiting {
  readonly exitingAt: string | undefined;
}

/** The first error that nothing caught. It may be why the app never listens. */
let backgroundError: unknown;

/** An error's message, with the first place in the app's own files unless it names one. */
function withPlace(error: unknown): string {
  const message = withoutCredentials(oneLineMessage(error));
  const own = dirname(process.argv[1] ?? "");
  const [place] = placesIn((Object(error) as Partial<Error>).stack).filter(
    (one) => !resolve(one).startsWith(join(own, "../dist")),
  );
  return place === undefined || /:\d+\b.*: /.test(message) ? message : `${message} (at ${place})`;
}

const isApp = (candidate: object): boolean => "listen" in candidate;

async function findApp(
  exported: Record<string, unknown>,
  exportName: string | undefined,
): Promise<object> {
  // Node gives the exports of a CommonJS module as the default.
  const inDefault = Object(exported.default) as Record<string, unknown>;
  const isCommonJs = inDefault.__esModule === true;
  const keys = Object.keys({ ...(!isCommonJs && exported), ...(isRecord(inDefault) && inDefault) });
  const names = keys.filter((name) => name !== "__esModule" && name !== "module.exports");
  const read = (name: string): unknown =>
    isCommonJs ? inDefault[name] : (exported[name] ?? inDefault[name]);
  if (exportName !== undefined) {
    const chosen = read(exportName);
    if (chosen === undefined)
      throw new UsageError(
        `it has no export "${exportName}". Its exports are: ${names.join(", ") || "none"}.`,
      );
    const app: unknown = await (typeof chosen === "function" && !layersOf(chosen)
      ? (chosen as () => unknown)()
      : chosen);
    if (!layersOf(app))
      throw new UsageError(
        `its export "${exportName}" is not an Express app, nor a function that makes one.`,
      );
    return app as object;
  }
  const apps = new Set(names.map(read).filter(layersOf));
  const app = [
    exported,
    await read("default"),
    await read("app"),
    ...(apps.size === 1 ? apps : []),
  ].find(layersOf);
  // An exported router lacks the path at which the app mounts it.
  const found = app && isApp(app) ? app : ((await listeningApp(app ? 0 : undefined)) ?? app);
  if (found) return found;
  const cause =
    backgroundError === undefined ? "" : ` It failed meanwhile: ${withPlace(backgroundError)}`;
  throw new UsageError(
    `it exports no Express app as default or as "app", and calls no listen() when it is imported. Name one with --export. Its exports are: ${names.join(", ") || "none"}.${cause}`,
  );
}

/** Tells the parent which files to watch. */
async function reportFiles(error?: unknown): Promise<void> {
  process.send?.({ loadedFiles: await loadedFiles(error) } satisfies LoadedFiles);
}

async function inspect({
  file,
  exportName,
  version,
  loader,
  check,
}: InspectRequest): Promise<InspectReply> {
  let exported: unknown;
  try {
    exported = await loadModule(file, loader);
  } catch (error) {
    await reportFiles(error);
    return { problem: withPlace(error), isLoadError: true };
  }
  // Report the files only after `findApp`, because an app factory may import more modules.
  const app = await findApp(Object(exported) as Record<string, unknown>, exportName).finally(
    reportFiles,
  );
  if (check) {
    const listener = isApp(app)
      ? (app as RequestListener)
      : loadExpress()().use(app as RequestHandler);
    return { report: await checkInChild(listener, check) };
  }
  const others = findRoutes(app).routes.filter(({ plan }) => !plan || plan.options.hidden);
  return {
    api: getApi(app, { version }),
    others: others.map(({ method = "use", path = "(unknown path)", plan }) => ({
      method,
      path,
      hiddenAccess: plan && accessCell(plan.rule.access),
    })),
  };
}

/**
 * The entry point of the child process that loads an app. A separate process keeps the app's
 * logging, ports and connection pools out of the CLI.
 */
export function serveInspection(): void {
  divertListening();
  // A connection that the app fails to open in the background has no bearing on its routes.
  const note = (error: unknown): void => void (backgroundError ??= error);
  process.on("unhandledRejection", note).on("uncaughtException", note);
  process.once("exit", function onExit() {
    const [exitingAt] = placesIn(callSiteOf(onExit).stack);
    if (process.connected) process.send?.({ exitingAt } satisfies Exiting);
  });
  process.once("disconnect", () => process.exit());
  process.once("message", (request: InspectRequest) => {
    void inspect(request)
      .catch((error: unknown): InspectReply => ({ problem: oneLineMessage(error) }))
      .then((reply) => process.send?.(reply));
  });
}
