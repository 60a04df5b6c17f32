import type { AddressInfo } from "node:net";
import { createServer } from "@prepkit/prep";
import { app, demoPassword } from "./app";

const server = createServer(app).listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  console.log(`Serving ${url}, with docs at ${url}/docs`);
  console.log(`Try: curl ${url}/v/1/user/1`);
  console.log(`Demo login, until the next start: demo / ${demoPassword}`);
});
