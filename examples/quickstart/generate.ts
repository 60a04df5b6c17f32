import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { genFile } from "@prepkit/api-client";
import { apiToHtml, apiToOpenApi, getApi } from "@prepkit/prep";
import { app } from "./app";

const api = getApi(app);
const docs = { title: "Quickstart API" };
const folder = process.argv[2] ?? join(__dirname, "dist");

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "api.html"), apiToHtml(api, docs));
writeFileSync(join(folder, "openapi.json"), JSON.stringify(apiToOpenApi(api, docs), null, 2));
writeFileSync(join(folder, "sdk.ts"), genFile(api.routes));
console.log(`Wrote api.html, openapi.json and sdk.ts to ${folder}`);
