import type { AddressInfo } from "node:net";
import { contestants } from "./contestants.js";

const [name = "", routes = "1"] = process.argv.slice(2);
const fillers = Array.from({ length: Number(routes) - 1 }, (_, index) => `/other${index}/:id`);
const server = await (routes === "app"
  ? contestants[name]?.createApp?.()
  : contestants[name]?.create(fillers));
server?.listen(0, "127.0.0.1", () => process.send?.((server.address() as AddressInfo).port));
process.on("message", () => process.send?.(process.memoryUsage.rss()));
process.on("disconnect", () => process.exit());
