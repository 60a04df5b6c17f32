import * as p from "@prepkit/prep";
import { addRoutes, token } from "../../test-support/authentication-app";
import { describeInBrowser, openPage } from "../../test-support/browser";
import { serve } from "../../test-support/servers";

let call;
beforeAll(async () => {
  call = await serve((app) => p.serveDocs(addRoutes(app)));
});

describeInBrowser("Try it", () => {
  test.each([
    ["getToken", "Token (Authorization: Token)", token],
    ["getCookie", "jwt (cookie", token],
    ["getHeader", "X-Key (header)", "k+1"],
    ["getQuery", "key (query)", "k+1"],
    ["getBasic", "User and password", "zoë:a:b"],
    ["getOauth", "Bearer token", token],
  ])("%s asks for %s alone", async (id, label, value) => {
    const page = await openPage(`${call.url}/docs`);
    const form = page.locator(`#${id} .try`);
    await form.locator("summary").click();
    await form.getByLabel(label).fill(value);
    expect(await form.locator("input[type=password]").count()).toBe(1);
    await form.getByRole("button", { name: "Send" }).click();
    await form.locator("pre", { hasText: '"' }).waitFor();
    expect(await form.locator("output").textContent()).toBe("200 OK");
    expect([await page.context().cookies(), page.seen.errors]).toEqual([[], []]);
  });
});
