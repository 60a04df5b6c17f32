import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const executablePath = [
  process.env.CHROMIUM_PATH,
  ...(process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    ),
].find((path) => path && existsSync(path));

if (!executablePath) {
  if (process.env.REQUIRE_SERVICES) throw new Error("No Chromium was found.");
  process.stderr.write(
    "No Chromium was found on PATH or in CHROMIUM_PATH, so the browser tests are skipped.\n",
  );
}

export const describeInBrowser = executablePath ? describe : describe.skip;

let browser;
afterAll(() => browser?.close());

/** A page that notes its requests, and the errors of its scripts and its security policy. */
export async function openPage(url, options) {
  browser ??= await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const page = await (await browser.newContext(options)).newPage();
  const seen = { requests: [], errors: [] };
  page.setDefaultTimeout(20_000);
  page.on("request", (request) => seen.requests.push(request.url()));
  page.on("pageerror", (error) => seen.errors.push(error.message));
  page.on(
    "console",
    (message) =>
      /Content.Security.Policy/i.test(message.text()) && seen.errors.push(message.text()),
  );
  await page.goto(url);
  return Object.assign(page, { seen });
}
