import type { AddressInfo } from "node:net";
import { createServer } from "@prepkit/prep";
import { app } from "./app.js";

const server = createServer(app).listen(Number(process.env.PORT ?? 3000), () => {
  console.log(`The docs are at http://localhost:${(server.address() as AddressInfo).port}/docs`);
});
