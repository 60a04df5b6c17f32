import { fork } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { AnyApiDescription } from "@prepkit/types";
import type { InspectReply, InspectRequest, LoadedApi } from "./inspect-module";
import { readDescription } from "./read-description";
import { firstLine, UsageError } from "./usage-error";

export const INSPECT_FLAG = "--inspect-module-for-parent";
const TIMEOUT_SECONDS = 60;

export const isUrl = (target: string): boolean => /^https?:\/\//i.test(target);
export const isModule = (target: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(target);

function inspectInChild(request: InspectRequest): Promise<InspectReply> {
  return new Promise((done, fail) => {
    const child = fork(process.argv[1] ?? "", [INSPECT_FLAG], {
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    const finish = (reply: InspectReply): void => {
      clearTimeout(timer);
      // The app may have taken over SIGTERM for a graceful shutdown.
      child.kill("SIGKILL");
      done(reply);
    };
    const timer = setTimeout(finish, TIMEOUT_SECONDS * 1000, {
      problem: `it did not finish loading in ${String(TIMEOUT_SECONDS)} seconds.`,
    });
    child.on("message", (message: unknown) => {
      // Apps send messages of their own, such as "ready" for a process manager.
      if (
        typeof message === "object" &&
        message !== null &&
        ("others" in message || "problem" in message)
      )
        finish(message as InspectReply);
    });
    child.on("error", fail).on("exit", (code) => {
      finish({ problem: `it ended the process while loading, with code ${String(code)}.` });
    });
    child.send(request);
  });
}

async function inspect(
  target: string,
  exportName: string | undefined,
  version: 1 | 2,
): Promise<LoadedApi> {
  const request = { file: resolve(target), exportName, version };
  const first = await inspectInChild({ ...request, loader: "tsx" });
  if (!("problem" in first)) return first;
  const second = first.isLoadError ? await inspectInChild({ ...request, loader: "jiti" }) : first;
  if (!("problem" in second)) return second;
  throw new UsageError(`Cannot use ${target}: ${(second.isLoadError ? first : second).problem}`);
}

async function hintFor(response: Response): Promise<string> {
  if (response.status === 401) return " Put the Authorization header in PREPKIT_AUTHORIZATION.";
  const isTooLarge =
    response.status === 400 && (await response.text()).includes("Description too large");
  return isTooLarge
    ? " Version 1 of its description is too large. Use --description-version 2."
    : "";
}

async function download(target: string, version: 1 | 2): Promise<LoadedApi> {
  if (!URL.canParse(target)) throw new UsageError("The URL is not valid.");
  const url = new URL(target);
  const login =
    url.username &&
    `Basic ${Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64")}`;
  const authorization = login || process.env.PREPKIT_AUTHORIZATION;
  url.username = url.password = "";
  // An older server ignores this, and gives version 1.
  if (version === 2 && !url.searchParams.has("version"))
    url.search += `${url.search && "&"}version=2`;
  // Errors name it without its credentials and its query.
  const source = url.origin + url.pathname;
  const response = await fetch(url, {
    headers: authorization ? { authorization } : {},
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
  }).catch((error: unknown) => {
    throw new UsageError(
      `Cannot reach ${source}: ${(error as { cause?: { code?: string } }).cause?.code ?? (error as Error).name}`,
    );
  });
  if (!response.ok)
    throw new UsageError(
      `${source} answered ${String(response.status)}.${await hintFor(response)}`,
    );
  if (response.headers.get("content-type")?.includes("html") && !url.pathname.endsWith(".json")) {
    await response.body?.cancel();
    // This is the docs page, which has the description below it.
    return download(target.replace(/\/*(\?.*|#.*)?$/, "/api.json$1"), version);
  }
  return { api: readDescription(new Uint8Array(await response.arrayBuffer()), source), others: [] };
}

/** Loads a module that exports an app, a saved description, or the URL of a served one. An app is asked for `version`; a file has the version that it has. */
export async function loadApi(
  target: string,
  exportName?: string,
  version: 1 | 2 = 2,
): Promise<LoadedApi> {
  if (isUrl(target)) return download(target, version);
  if (!existsSync(target)) throw new UsageError(`${target} does not exist.`);
  if (statSync(target).isDirectory())
    throw new UsageError(`${target} is a folder. Name the file that exports the app.`);
  if (isModule(target)) return inspect(target, exportName, version);
  try {
    return { api: readDescription(readFileSync(target), target), others: [] };
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`Cannot read ${target}: ${firstLine(error)}`);
  }
}

/** An API with no routes is a mistake far more often than not, and what is made from it would replace good files. */
export function assertRoutes({ api, others }: LoadedApi, target: string): AnyApiDescription {
  if (api.routes.length > 0) return api;
  const hint =
    others.length > 0
      ? `Its ${String(others.length)} routes are hidden or not prepared; a function around prepare(...) hides it too.`
      : "Are they added before the app is exported? If not, name a function that makes the app with --export.";
  throw new UsageError(`Found no prepared route in ${target}. ${hint}`);
}
