import type { AddressInfo } from "node:net";
import { createServer, shutDown } from "@prepkit/prep";
import { app } from "./app.js";

const server = createServer(app).listen(Number(process.env.PORT || 3000), () => {
  console.log(`The docs are at http://localhost:${(server.address() as AddressInfo).port}/docs`);
});

for (const signal of ["SIGINT", "SIGTERM"])
  process.on(signal, async () => {
    await shutDown(server); // Running requests finish first. Close your database after this.
    process.exit();
  });
