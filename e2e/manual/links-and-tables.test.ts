import { deadLinks, pages } from "../../test-support/manual";
import { root } from "../../test-support/typescript";

test("every link leads somewhere", () => {
  expect(deadLinks(root, pages)).toEqual([]);
});

test("the manual's index lists every page", () => {
  const index = pages.find(({ name }) => name === "docs/README.md");
  const unlisted = pages
    .filter((page) => page.name.startsWith("docs/") && page !== index)
    .filter(({ name }) => !index.text.includes(`(${name.slice("docs/".length)})`));
  expect(unlisted.map(({ name }) => name)).toEqual([]);
});

test("every column of a table has a heading", () => {
  const untitled = pages.filter(({ text }) => /\| +\|.*\n\| :?---/.test(text));
  expect(untitled.map(({ name }) => name)).toEqual([]);
});
