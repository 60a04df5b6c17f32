import { serveMcp } from "@prepkit/prep/mcp";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createServer, shutDown } from "@prepkit/prep";
import jwt from "jsonwebtoken";
import { app } from "./app";
import { db, listenForNews } from "./database";
import { trimLog } from "./feed";
import { idempotency } from "./orders";
import { settings } from "./settings";
import { createTables } from "./tables";
import { loggedIn } from "./tenants";

async function main(): Promise<void> {
  await createTables();
  const stopListening = await listenForNews();
  const tidying = setInterval(
    () => Promise.all([idempotency.purge(), trimLog()]).catch(console.error),
    3_600_000,
  );

  const server = createServer(app, { keepAliveTimeout: 65_000 }).listen(settings.PORT, "127.0.0.1");
  const signalled = new Promise((stop) => process.on("SIGINT", stop).on("SIGTERM", stop));
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const toolsUrl = `${settings.PUBLIC_URL ?? url}/mcp`;
  serveMcp(app, { url: toolsUrl, hasAccess: loggedIn(), name: "shop" });
  console.log(`Serving ${url}, with docs at ${url}/docs and tools at ${toolsUrl}`);
  // The shop has no log-in of its own. These tokens die with the process, whose key is random.
  if (!process.env.JWT_KEY)
    for (const sub of ["ada", "bob", "eve"])
      console.log(`${sub.toUpperCase()}=${jwt.sign({ sub }, settings.JWT_KEY)}`);

  await signalled;
  clearInterval(tidying);
  await shutDown(server);
  await Promise.all([stopListening(), db.destroy()]);
}

main().catch((error: Error) => {
  console.error(`Cannot run: ${error.message || error.name}`);
  process.exit(1);
});
