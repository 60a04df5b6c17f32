import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pages } from "../../test-support/manual";
import { root } from "../../test-support/typescript";

test("every link leads somewhere", () => {
  const broken = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/]\(([\w./-]+)(?:#([\w-]+))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = join(root, dirname(name), path);
      const isThere =
        existsSync(target) &&
        (!anchor ||
          new RegExp(`^#+ ${anchor.replaceAll("-", ".")}$`, "im").test(
            readFileSync(target, "utf8"),
          ));
      return isThere ? [] : `${name}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("every column of a table has a heading", () => {
  const untitled = pages.filter(({ text }) => /\| +\|.*\n\| :?---/.test(text));
  expect(untitled.map(({ name }) => name)).toEqual([]);
});
