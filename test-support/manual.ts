import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./typescript";

export const pages = [
  "README.md",
  "examples/catalog/README.md",
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((name) => ({ name, text: readFileSync(join(root, name), "utf8") }));
