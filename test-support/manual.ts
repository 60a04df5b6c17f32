import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./typescript";

const markdownIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".md"));
const read = (folder) => (name) => ({ name, text: readFileSync(join(folder, name), "utf8") });

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "examples/catalog/README.md",
  "examples/shop/README.md",
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
  ...markdownIn(join(root, "docs")).map((name) => `docs/${name}`),
].map(read(root));

export const pagesIn = (folder) => markdownIn(folder).map(read(folder));

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (file) =>
  [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** The links of these pages that lead to no file or heading in `folder`. */
export const deadLinks = (folder, pages) =>
  pages.flatMap(({ name, text }) =>
    [...text.matchAll(/]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([link, path, anchor]) => {
        if (link === "]()") return false; // This is code.
        const target = join(folder, path ? join(dirname(name), path) : name);
        const isThere = target.startsWith(folder) && existsSync(target);
        return !isThere || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${name}: ${link}`),
  );
