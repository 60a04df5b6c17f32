// Bundles the docs page's script into a constant. As text, it survives whatever bundles the server.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const folder = new URL("../packages/prep/src/derive/html/", import.meta.url);
const target = new URL("page-script.generated.ts", folder);
const { outputFiles } = buildSync({
  entryPoints: [fileURLToPath(new URL("browser/main.ts", folder))],
  bundle: true,
  minify: true,
  write: false,
  target: "es2022",
});
const source = `// Generated from browser/ by \`npm run page-script\`. Do not edit.
export const pageScript: string = ${JSON.stringify(outputFiles[0].text.trim())};
`;

if (!process.argv.includes("--check")) writeFileSync(target, source);
else if (readFileSync(target, "utf8") !== source) {
  console.error("The docs page's script is stale. Run npm run page-script.");
  process.exitCode = 1;
}
