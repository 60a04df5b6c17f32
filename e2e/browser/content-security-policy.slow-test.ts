import { describeInBrowser, openPage } from "../../test-support/browser";
import { serveUnder } from "../../test-support/policy-app";

describeInBrowser("the docs page has its styles, and Try it works", () => {
  async function expectWorking({ url }) {
    const page = await openPage(`${url}/docs`);
    const styleOf = (selector, name) =>
      page.locator(selector).evaluate((one, key) => getComputedStyle(one)[key], name);
    await page.locator(".try summary").click();
    await page.getByRole("button", { name: "Send" }).click();
    await page.locator(".try pre", { hasText: "pong" }).waitFor();
    expect([
      await styleOf("aside", "position"),
      await styleOf(".prose td", "textAlign"),
      page.seen.errors,
    ]).toEqual(["fixed", "right", []]);
  }

  test.each([
    ["default-src 'self'"],
    ["default-src 'none'"],
    [
      "default-src 'none'; script-src 'nonce-abc' 'unsafe-inline'; style-src 'nonce-abc' 'unsafe-inline'",
    ],
    ["Script-Src 'strict-dynamic' 'unsafe-inline'; require-trusted-types-for 'script'"],
    ["default-src 'self' 'unsafe-inline'"],
    [["default-src 'self'", "script-src 'none', style-src-elem 'none'"]],
  ])("under %j", async (policy) => {
    await expectWorking(await serveUnder(policy));
  });

  test("with no report from a policy on trial", async () => {
    await expectWorking(
      await serveUnder("default-src 'none'", { header: "Content-Security-Policy-Report-Only" }),
    );
  });

  test("against a server on another origin", async () => {
    const api = await serveUnder("default-src 'none'");
    await expectWorking(await serveUnder("default-src 'self'", { servers: [api.url] }));
  });
});
