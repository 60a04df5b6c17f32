import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "./flags";
import { planManifest } from "./init-manifest";
import { UsageError } from "./usage-error";

/**
 * A path in the starter template. The build copies packages/prep/starter next to the bundled CLI.
 */
const starter = (...path: string[]): string =>
  join(fileURLToPath(new URL("starter", import.meta.url)), ...path);

const ENV_EXAMPLE = `# Copy this to .env, which is loaded at start-up and is not committed.
PORT=3000
# A long random text. Without one, a restart logs everybody out.
JWT_KEY=
`;

function starterFiles(prefix: string): [name: string, text: string][] {
  return readdirSync(starter("src")).map((name) => [
    `src/${name}`,
    readFileSync(starter("src", name), "utf8").replaceAll('"@prepkit/', `"${prefix}`),
  ]);
}

/**
 * Writes a small app into the current folder. It checks for conflicts before it writes anything.
 */
export const init: Command = {
  takes: [],
  flags: [],
  run(_targets, { "package-prefix": prefix = "prepkit/" }) {
    const manifest = planManifest();
    const sources = starterFiles(prefix);
    const conflicts = [...sources.map(([name]) => name), "src/sdk.ts"].filter(existsSync);
    if (conflicts.length > 0)
      throw new UsageError(
        `Nothing was written, since init overwrites nothing and these exist: ${conflicts.join(", ")}.`,
      );
    mkdirSync("src", { recursive: true });
    for (const [name, text] of [
      ...sources,
      ["tsconfig.json", readFileSync(starter("tsconfig.json"), "utf8")],
      [".env.example", ENV_EXAMPLE],
      [".gitignore", "node_modules/\n.env\n"],
    ] as const) {
      const isKept = existsSync(name);
      if (!isKept) writeFileSync(name, text, { flag: "wx" });
      console.log(`${isKept ? "Kept your" : "Wrote"} ${name}`);
    }
    writeFileSync("package.json", manifest.text);
    console.log(
      [
        "Added to package.json",
        "",
        "Next:",
        "  npm install",
        ...manifest.commands.map((command) => `  ${command}`),
      ].join("\n"),
    );
    return Promise.resolve(0);
  },
};
