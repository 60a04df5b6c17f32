import { join } from "node:path";
import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import MarkdownIt from "markdown-it";
import { describeInBrowser, openPage } from "../../test-support/browser";
import { scratch } from "../../test-support/typescript";
import { times, v2, doubling } from "./shapes";

const { array, obj, string } = t;

describe("the docs", () => {
  const address = obj({ zip: string().description("The postcode.") }).name("Address");
  const user = obj({ nickname: string().description("As friends say it."), address }).name("User");
  const api = v2([
    ...times(3, () => ({ returns: [array(user)] })),
    { title: "Type User", returns: [obj({ user })] },
  ]);

  test.each([
    [
      "page",
      () => p.apiToHtml(api),
      (html) => [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id),
    ],
    ["Markdown", () => MarkdownIt().render(p.apiToMd(api)), () => ["type-address", "type-user-1"]],
  ])(
    "the %s describes a type once, links to it, and shows its first level in place",
    (_name, write, anchorsIn) => {
      const html = write();
      const count = (text) => html.split(text).length - 1;
      expect(["The postcode.", "As friends say it.", "<code>zip<"].map(count)).toEqual([1, 1, 1]);
      expect(html.match(/nickname<\/code>/g)).toHaveLength(4);
      const links = [...html.matchAll(/href="#([^"]*)">(?:User|Address)</g)].map(([, id]) => id);
      expect(links.length).toBeGreaterThanOrEqual(8);
      expect(anchorsIn(html)).toEqual(expect.arrayContaining(links));
    },
  );

  test("an example that cannot be whole says so, and stays out of OpenAPI", () => {
    const deep = v2([{ returns: [doubling(20)] }]);
    expect(p.apiToMd(deep)).toContain("Example, shortened");
    expect(
      p.apiToOpenApi(deep).paths["/r0"].post.responses[200].content["application/json"].examples,
    ).toBeUndefined();
  });

  describeInBrowser("the page", () => {
    const open = (description, options) =>
      openPage(
        `file://${join(scratch({ "api.html": p.apiToHtml(description) }), "api.html")}`,
        options,
      );

    test("ranks an exact title first among 1,200 routes, and puts everything back", async () => {
      const titleOf = (index) =>
        index === 900 ? "Get a user" : index % 9 ? `Route ${index}` : `Get a user key ${index}`;
      const page = await open(
        v2(times(1200, (index) => ({ title: titleOf(index), description: "Get a user first." }))),
      );
      const order = () =>
        page.locator("article").evaluateAll((all) => all.map(({ id }) => id).join());
      const before = await order();
      await page.getByLabel("Search the routes").fill("get a  User");
      for (const selector of ["nav li a:visible span:last-child", "article:visible h3"])
        expect(await page.locator(selector).first().textContent()).toBe("Get a user");
      await page.keyboard.press("Enter");
      expect(page.url()).toMatch(/#postR900$/);
      await page.getByLabel("Search the routes").fill("");
      expect([await order(), page.seen.errors]).toEqual([before, []]);
    });

    test.each([true, false])(
      "a link leads to its type (JavaScript: %p)",
      async (javaScriptEnabled) => {
        const page = await open(api, { javaScriptEnabled });
        if (javaScriptEnabled) await page.getByLabel("Search the routes").fill("/r1");
        await page.locator("#postR1").getByRole("link", { name: "Address" }).click();
        expect(await page.locator(":target").textContent()).toContain("The postcode.");
        expect(await page.locator(":target").isVisible()).toBe(true);
      },
    );
  });
});
