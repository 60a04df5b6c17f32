import { join } from "node:path";
import { anybody, apiToHtml, getApi, prepare, serveDocs } from "@prepkit/prep";
import { int, obj } from "@prepkit/types";
import express from "express";
import helmet from "helmet";
import jwt from "jsonwebtoken";
import { describeInBrowser, openPage } from "../../test-support/browser";
import { serve } from "../../test-support/servers";
import { addShop, AWKWARD, KEY } from "../../test-support/shop-app";
import { scratch } from "../../test-support/typescript";

const asFile = (app) =>
  `file://${join(scratch({ "api.html": apiToHtml(getApi(app)) }), "api.html")}`;
const shown = (page) =>
  page.locator("article:not([hidden])").evaluateAll((all) => all.map(({ id }) => id));
const topOf = async (page, selector) => Math.round((await page.locator(selector).boundingBox()).y);

describeInBrowser("the docs page", () => {
  let url;
  beforeAll(async () => {
    url = `${(await serve((app) => serveDocs(addShop(app.use(helmet())), { title: "Shop" }))).url}/docs`;
  });

  test("fetches nothing, and keeps awkward text as text", async () => {
    const file = asFile(addShop(express()));
    const page = await openPage(file);
    expect(await page.locator("#postAwkward h3").textContent()).toBe(AWKWARD);
    expect(await page.locator("#postAwkward th code").textContent()).toBe(AWKWARD);
    expect(await page.locator('img, a[href^="javascript"]').count()).toBe(0);
    expect(page.seen).toEqual({ requests: [file], errors: [] });
  });

  test("Try it sends a real request with the token, under helmet's policy", async () => {
    const page = await openPage(url);
    const send = async (id, fill) => {
      const form = page.locator(`#${id} .try`);
      await form.locator("summary").click();
      await fill(form);
      await form.getByRole("button", { name: "Send" }).click();
      await form.locator("pre", { hasText: /\n}|"$/ }).waitFor();
      return [
        await form.locator("output").textContent(),
        JSON.parse(await form.locator("pre").textContent()),
      ];
    };
    expect(
      await send("postProduct", (form) => form.getByLabel("Bearer token").fill(jwt.sign({}, KEY))),
    ).toMatchObject(["201 Created", { id: 2, name: "Teapot" }]);
    expect(
      await send("getProductById", (form) => form.getByLabel("id (path)").fill("404")),
    ).toEqual(["404 Not Found", { error: "Product not found" }]);
    expect(
      await send("getProduct", (form) => form.getByLabel("ids (query)").fill("[1,2]")),
    ).toEqual(["200 OK", { ids: [1, 2], limit: 20 }]);
    expect(await send("getShopByLang", (form) => form.getByLabel("lang (path)").fill(""))).toEqual([
      "200 OK",
      "en",
    ]);
    expect(page.seen.errors).toEqual([]);
  });

  test("search works from the keyboard alone", async () => {
    const page = await openPage(url);
    await page.keyboard.press("/");
    await page.keyboard.type("DELETE prod");
    expect([await shown(page), await page.getByRole("status").textContent()]).toEqual([
      ["deleteProductByIds"],
      "1 route found",
    ]);
    await page.keyboard.press("Enter");
    expect(page.url()).toBe(`${url}#deleteProductByIds`);
    await page.keyboard.press("/");
    await page.keyboard.press("Escape");
    expect(await shown(page)).toHaveLength(7);
  });

  test("a snippet is copied, with the real server in it", async () => {
    const page = await openPage(url, { permissions: ["clipboard-read", "clipboard-write"] });
    await page.locator("#getProduct").getByLabel("Copy curl").click();
    await page.getByText("Copied").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      `curl '${new URL(url).origin}/v/1/product'`,
    );
  });

  test("the theme follows the system, and a choice is remembered", async () => {
    const page = await openPage(url, { colorScheme: "dark" });
    const scheme = () =>
      page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
    expect(await scheme()).toBe("dark");
    await page.getByLabel("Switch between light and dark").click();
    await page.reload();
    expect(await scheme()).toBe("light");
  });

  test("on a phone nothing is cut off, and the menu leads to a route", async () => {
    const page = await openPage(url, { viewport: { width: 360, height: 740 } });
    await page.getByText("Routes", { exact: true }).click();
    await page.locator("nav").getByText("Add a product").click();
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth <= innerWidth,
        document.querySelector(".menu").open,
      ]),
    ).toEqual([true, false]);
    expect(await topOf(page, "#postProduct")).toBeLessThan(300);
  });

  test("without JavaScript it is readable, and shows no dead control", async () => {
    const page = await openPage(url, { javaScriptEnabled: false });
    expect(await page.getByText("As on the label.").first().isVisible()).toBe(true);
    expect(await page.locator("button:visible, input:visible").count()).toBe(0);
  });

  test("with 1,000 routes, a deep link lands on its route and search finds one", async () => {
    const app = express();
    for (let n = 0; n < 1000; n++)
      app.post(
        `/item${n}x`,
        prepare({ hasAccess: anybody, receives: { body: obj({ n: int() }) } }, () => 1),
      );
    const page = await openPage(`${asFile(app)}#postItem900x`);
    await page.waitForFunction(
      () => Math.abs(document.getElementById("postItem900x").getBoundingClientRect().top) < 100,
    );
    await page.getByLabel("Search the routes").fill("/item77x");
    expect(await shown(page)).toEqual(["postItem77x"]);
  });
});
