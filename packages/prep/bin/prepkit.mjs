#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { main } from "../dist/cli.mjs";

await main(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")));
