import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { genFile } from "@prepkit/api-client";
import type { AnyApiDescription } from "@prepkit/types";
import { ownValue } from "@prepkit/types/internal";
import { openDescription, toVersion } from "@prepkit/types/internal/api";
import { apiToMd } from "../derive/markdown/api-to-md";
import { toolNameOf, type DocsOptions } from "../derive/docs-options";
import { apiToHtml } from "../derive/html/api-to-html";
import { apiToOpenApi } from "../derive/openapi/api-to-open-api";
import { mockApp } from "../mock/mock-app";
import { createServer } from "../serve/server/create-server";
import type { ChildListener } from "./ask-module";
import { check } from "./check";
import { diff } from "./diff";
import { wholeNumber, type Command, type Flags } from "./flags";
import { init } from "./init";
import { toJsonText } from "./json-text";
import { assertRoutes, isUrl, loadApi } from "./load-api";
import { accessCell, assertSdkFile, writeOutput, printRows } from "./output";
import { oneLineMessage, UsageError } from "./usage-error";
import { watchTarget } from "./watch";

async function generate(
  target: string,
  flags: Flags,
  write: (api: AnyApiDescription) => string,
  version?: 1 | 2,
): Promise<number> {
  const { out, watch } = flags;
  const run = async (onFiles?: ChildListener["onFiles"]): Promise<number> =>
    writeOutput(
      write(assertRoutes(await loadApi(target, flags.export, version, onFiles), target)),
      flags,
    );
  if (out === undefined && (flags.check || watch))
    throw new UsageError(`--${flags.check ? "check" : "watch"} needs --out.`);
  if (flags.check && watch) throw new UsageError("Use --check or --watch, not both.");
  if (out !== undefined && resolve(out) === resolve(target))
    throw new UsageError(`--out would overwrite ${target}.`);
  return watch && out !== undefined && (isUrl(target) || existsSync(target))
    ? watchTarget(target, out, run)
    : run();
}

const FORMATS: Record<string, (api: AnyApiDescription, options: DocsOptions) => string> = {
  html: apiToHtml,
  md: apiToMd,
  openapi: (api, options) => toJsonText(apiToOpenApi(api, options)),
  // `--check` compares committed version 1 files with this text, so its formatting must not change.
  json: (api) => (api.version === 1 ? `${JSON.stringify(api, undefined, 2)}\n` : toJsonText(api)),
};

function descriptionVersion({ "description-version": given }: Flags): 1 | 2 | undefined {
  if (given === undefined) return undefined;
  if (given !== "1" && given !== "2") throw new UsageError("--description-version must be 1 or 2.");
  return given === "1" ? 1 : 2;
}

const docs: Command = {
  takes: ["app"],
  flags: [
    "format",
    "out",
    "check",
    "watch",
    "title",
    "api-version",
    "server",
    "base-path",
    "description-version",
  ],
  run([target = ""], flags) {
    const format =
      flags.format ??
      /openapi[^/\\]*\.json$|\.(?:md|json)$/
        .exec(flags.out ?? "")?.[0]
        .match(/openapi|md|json/)?.[0] ??
      "html";
    const write = ownValue(FORMATS, format);
    if (!write) throw new UsageError(`--format must be one of ${Object.keys(FORMATS).join(", ")}.`);
    const wanted = descriptionVersion(flags);
    if (format === "json")
      return generate(
        target,
        flags,
        (api) => write(wanted ? toVersion(api, wanted) : api, {}),
        wanted ?? 1,
      );
    return generate(target, flags, (api) =>
      write(api, {
        title: flags.title,
        version: flags["api-version"],
        servers: flags.server,
        basePath: flags["base-path"],
      }),
    );
  },
};

const sdk: Command = {
  takes: ["app"],
  flags: ["out", "check", "watch", "no-schemas", "package-prefix", "base-path"],
  run([target = ""], flags) {
    const packagePrefix = flags["package-prefix"];
    if (packagePrefix !== "@prepkit/" && packagePrefix !== "prepkit/")
      throw new UsageError("--package-prefix must be @prepkit/ or prepkit/.");
    if (flags.out !== undefined && !flags.check) assertSdkFile(flags.out);
    return generate(target, flags, (api) =>
      genFile(api, {
        packagePrefix,
        emitNoSchema: flags["no-schemas"],
        basePath: flags["base-path"],
      }),
    );
  },
};

const routes: Command = {
  takes: ["app"],
  flags: [],
  async run([target = ""], flags) {
    const { api, others } = await loadApi(target, flags.export);
    if (others.length === 0) assertRoutes({ api, others }, target);
    printRows([
      ["METHOD", "PATH", "ACCESS"],
      ...openDescription(api, "routes").routes.map((route) => [
        route.method.toUpperCase(),
        route.path,
        `${accessCell(route.access)}${route.tool ? ` (tool ${toolNameOf(route) ?? ""})` : ""}`,
      ]),
      ...others.map(({ method, path, hiddenAccess: access }) => [
        method.toUpperCase(),
        path,
        access === undefined ? "NOT PREPARED" : `${access} (hidden)`,
      ]),
    ]);
    return 0;
  },
};

const mock: Command = {
  takes: ["app"],
  flags: ["port", "seed"],
  async run([target = ""], flags) {
    const [port, seed] = [
      wholeNumber("port", flags.port ?? "4010", 65_535),
      wholeNumber("seed", flags.seed ?? "1", 2 ** 31 - 1),
    ];
    const api = assertRoutes(await loadApi(target, flags.export), target);
    const server = createServer(mockApp(api, {}, { seed })).listen(port, "127.0.0.1");
    await once(server, "listening").catch((error: unknown) => {
      throw new UsageError(
        `Cannot listen on port ${String(port)}; choose another with --port. ${oneLineMessage(error)}`,
      );
    });
    console.log(
      `Mocking ${String(api.routes.length)} routes at http://127.0.0.1:${String((server.address() as AddressInfo).port)}`,
    );
    await once(server, "close");
    return 0;
  },
};

export const commands: Record<string, Command> = { init, docs, sdk, routes, diff, mock, check };
