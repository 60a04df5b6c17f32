import { existsSync, readFileSync } from "node:fs";
import { isRecord } from "@prepkit/types/internal";
import { oneLineMessage, UsageError } from "./usage-error";

type Entries = Record<string, string>;

const SDK = "prepkit sdk src/app.ts --out src/sdk.ts";
const SCRIPTS: Entries = {
  sdk: SDK,
  test: `${SDK} && tsc --noEmit && tsx src/run-tests.ts`,
  dev: "tsx watch src/server.ts",
  // npm passes a signal to its shell, which only `exec` replaces with the server. Windows has no `exec`.
  start: `${process.platform === "win32" ? "" : "exec "}node --import tsx src/server.ts`,
};
/** The placeholder test script that `npm init` writes, which is safe to overwrite. */
const NO_TEST = 'echo "Error: no test specified" && exit 1';

const NEEDED: Record<string, Entries> = {
  dependencies: { express: "^5.1.0", jsonwebtoken: "^9.0.3", tsx: "^4.20.0" },
  devDependencies: {
    "@types/jsonwebtoken": "^9.0.10",
    "@types/node": "^20.19.0",
    typescript: "^6.0.3",
  },
};

function readManifest(): { source: string; manifest: Record<string, Entries | undefined> } {
  if (!existsSync("package.json"))
    throw new UsageError(
      "There is no package.json. Run init in the folder where prepkit is installed.",
    );
  try {
    const source = readFileSync("package.json", "utf8").replace(/^\uFEFF/, "");
    const manifest: unknown = JSON.parse(source);
    if (!isRecord(manifest)) throw new TypeError("Expected an object.");
    return { source, manifest: manifest as Record<string, Entries> };
  } catch (error) {
    throw new UsageError(`Cannot read package.json: ${oneLineMessage(error)}`);
  }
}

/** The project's package.json with what the starter needs added, and the commands that test, watch and start it. */
export function planManifest(): { text: string; commands: string[] } {
  const { source, manifest } = readManifest();
  const scripts = (manifest.scripts ??= {});
  const commands: string[] = [];
  for (const [wanted, script] of Object.entries(SCRIPTS)) {
    let name = wanted;
    while (![undefined, NO_TEST, script].includes(scripts[name])) name += ":api";
    scripts[name] = script;
    if (wanted !== "sdk")
      commands.push(name === wanted && name !== "dev" ? `npm ${name}` : `npm run ${name}`);
  }
  const listed = { ...manifest.dependencies, ...manifest.devDependencies };
  for (const [group, packages] of Object.entries(NEEDED))
    for (const [name, range] of Object.entries(packages))
      if (!(name in listed)) (manifest[group] ??= {})[name] = range;
  const indent = /^[ \t]+(?=")/m.exec(source)?.[0] ?? 2;
  const text = `${JSON.stringify(manifest, undefined, indent)}\n`;
  return { text: source.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text, commands };
}
