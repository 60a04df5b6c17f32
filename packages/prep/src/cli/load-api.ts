import { existsSync, readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import type { AnyApiDescription } from "@prepkit/types";
import { askModule, type ChildListener } from "./ask-module";
import type { LoadedApi } from "./inspect-module";
import { readDescription } from "./read-description";
import { oneLineMessage, UsageError } from "./usage-error";

const TIMEOUT_SECONDS = 60;

export const isUrl = (target: string): boolean => /^https?:\/\//i.test(target);

/** A script such as express-generator's `bin/www` has no extension. A saved description may lack one too. */
export const isModule = (target: string): boolean =>
  /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(target) ||
  (extname(target) === "" &&
    statSync(target, { throwIfNoEntry: false })?.isFile() === true &&
    /^#!|^(?:const|var|let|import) /m.test(readFileSync(target, "utf8")));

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
  // The URL as errors show it: without credentials or query string.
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
    // This is the HTML docs page. The description is at api.json under the same path.
    return download(target.replace(/\/*(\?.*|#.*)?$/, "/api.json$1"), version);
  }
  return { api: readDescription(new Uint8Array(await response.arrayBuffer()), source), others: [] };
}

/**
 * Loads the API from a module that exports an app, a saved description, or the URL of a served one.
 * `version` applies to modules and URLs; a saved file is read as it is.
 */
export async function loadApi(
  target: string,
  exportName?: string,
  version: 1 | 2 = 2,
  onFiles?: ChildListener["onFiles"],
): Promise<LoadedApi> {
  if (isUrl(target)) return download(target, version);
  if (!existsSync(target)) throw new UsageError(`${target} does not exist.`);
  if (statSync(target).isDirectory())
    throw new UsageError(`${target} is a folder. Name the file that exports the app.`);
  if (isModule(target))
    return (await askModule(target, { exportName, version }, { onFiles })) as LoadedApi;
  try {
    return { api: readDescription(readFileSync(target), target), others: [] };
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`Cannot read ${target}: ${oneLineMessage(error)}`);
  }
}

/**
 * Throws if the API has no routes. That is usually a mistake, and the empty output would overwrite
 * good files.
 */
export function assertRoutes({ api, others }: LoadedApi, target: string): AnyApiDescription {
  if (api.routes.length > 0) return api;
  const hint =
    others.length > 0
      ? `Its ${String(others.length)} routes are hidden or not prepared; a function around prepare(...) hides it too.`
      : "Are they added before the app is exported? If not, name a function that makes the app with --export.";
  throw new UsageError(`Found no prepared route in ${target}. ${hint}`);
}
