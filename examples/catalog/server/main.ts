import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { createServer, shutDown } from "@prepkit/prep";
import { checkModel } from "@prepkit/prep/crud";
import { int, obj, string } from "@prepkit/types";
import { createApp } from "./app";
import { connect } from "./database";
import { DEMO_ACCOUNTS, loadSecrets } from "./first-start";
import { migrate } from "./migrations";

const environment = obj({
  PORT: int().coerce().min(0).max(65_535).default(3000),
  DATABASE_URL: string().optional(),
  DATA_DIR: string().min(1).default(join(__dirname, "../data")),
  JWT_KEY: string().min(32).optional(),
  TOKEN_SECONDS: int().coerce().min(1).optional(),
});

async function main(): Promise<void> {
  const env = environment.parse({ ...process.env });
  const db = connect({ url: env.DATABASE_URL, folder: env.DATA_DIR });
  try {
    await migrate(db);
    const { key, password } = await loadSecrets(db);
    if (password) {
      console.log(
        `First start. Log in as ${DEMO_ACCOUNTS.map(({ email }) => email).join(" or ")} with the password ${password}`,
      );
      console.log(
        `${env.JWT_KEY ? "" : `The demo JWT key is ${key}\n`}This is shown once. To start over, delete ${env.DATABASE_URL ? "the database" : env.DATA_DIR}.`,
      );
    }
    const { app, models } = createApp({
      db,
      key: env.JWT_KEY ?? key,
      tokenSeconds: env.TOKEN_SECONDS,
    });
    for (const model of models) await checkModel(model);
    const server = createServer(app).listen(env.PORT, "127.0.0.1");
    await once(server, "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    console.log(`Serving ${url}, with docs at ${url}/docs`);
    console.log(
      `Try: curl ${url}/v/1/login -H 'Content-Type: application/json' -d '{"email":"admin@example.com","password":"${password ?? "..."}"}'`,
    );

    // npm passes a signal on, so it can arrive twice. The listeners stay, or the second would kill.
    await new Promise((stop) => process.on("SIGINT", stop).on("SIGTERM", stop));
    await shutDown(server);
  } finally {
    await db.destroy();
  }
}

main().catch((error: Error) => {
  console.error(`Cannot run: ${error.message || error.name}`);
  process.exitCode = 1;
});
