import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./typescript";

export const pageText = (name) => readFileSync(join(root, name), "utf8");

/** A page's blocks of code in one language, with `changes` made as a reader would. A change that finds nothing throws. */
export function codeOf(page, language, changes = {}) {
  const blocks = pageText(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"));
  let code = Array.from(blocks, ([, block]) => block).join("\n");
  for (const [before, after] of Object.entries(changes)) {
    if (!code.includes(before)) throw new Error(`${page} no longer has ${before}`);
    code = code.replaceAll(before, () => after);
  }
  return code.replaceAll('"prepkit/', '"@prepkit/');
}
