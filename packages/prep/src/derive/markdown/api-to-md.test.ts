import express from "express";
import MarkdownIt from "markdown-it";
import { succeed } from "../../../../../test-support/processes";
import { serve } from "../../../../../test-support/servers";
import { addShop, AWKWARD, KEY } from "../../../../../test-support/shop-app";
import { obj, string } from "@prepkit/types";
import { anybody, apiToHtml, apiToMd, getApi, prepare } from "../../index";
import jwt from "jsonwebtoken";

const api = getApi(addShop(express()));

test.each([
  ["Markdown", apiToMd],
  ["HTML", apiToHtml],
])("the %s has all of the content", (_name, write) => {
  const text = write(api, { title: "Shop" });
  const facts = [
    "Products",
    "/v/1/product/:id",
    "has a valid JWT or has an API key",
    "at most 80 characters",
    "default 20",
    "deprecated",
    "beta",
    "experimental",
    "Set their state instead.",
    "Product not found",
    "Shop not found",
    "when kind is",
    "Category",
    "api.product.byId.get",
    "curl -X DELETE",
    "Teapot",
  ];
  expect(facts.filter((fact) => !text.includes(fact))).toEqual([]);
});

test("awkward text stays text, even for a renderer that allows HTML", () => {
  const renderer = MarkdownIt({ html: true });
  const html = renderer.render(apiToMd(api));
  expect(html).not.toMatch(/<\/script|<img src=x|href="javascript/);
  expect(html).toContain(`<h3>${renderer.utils.escapeHtml(AWKWARD)}</h3>`);
  expect(html).toContain(`<td><code>${renderer.utils.escapeHtml(AWKWARD)}</code></td>`);
  expect(html).toContain(`<h4>409 ${renderer.utils.escapeHtml(AWKWARD)}</h4>`);
});

test("every curl snippet runs as it stands", async () => {
  const call = await serve(addShop);
  const snippets = MarkdownIt()
    .parse(apiToMd(api, { servers: [call.url] }), {})
    .filter(({ info }) => info === "sh");
  const statuses = [];
  for (const { content } of snippets) {
    const env = { TOKEN: jwt.sign({}, KEY), API_KEY: "k" };
    statuses.push(
      await succeed("sh", ["-c", `${content.trim()} -s -o /dev/null -w '%{http_code}'`], { env }),
    );
  }
  expect(statuses).toEqual(["200", "200", "201", "204", "200", "200", "200"]);
});

const describeOne = (options) =>
  getApi(
    express().get(
      "/",
      prepare({ hasAccess: anybody, ...options }, () => 1),
    ),
  );

test("HTML in a description is escaped, and code beside it is not", () => {
  const description = "One<br>two `Array<string>`\n\n```\na < b\n```";
  expect(apiToMd(describeOne({ description }))).toContain(description.replace("<br", "&lt;br"));
});

test("the default of a password is not described", () => {
  const query = obj({ key: string().semantic("password").default("S3CRET") });
  expect(describeOne({ receives: { query } }).routes[0].receives.query.keys.key).toEqual({
    type: "string",
    semantic: "password",
    computedDefault: true,
  });
});
