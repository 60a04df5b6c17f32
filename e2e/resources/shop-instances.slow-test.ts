// examples/shop on real PostgreSQL, with two instances behind the manual's nginx block.
import net from "node:net";
import { join } from "node:path";
import { createClient } from "@prepkit/api-client";
import { SignJWT } from "jose";
import { sql } from "kysely";
import { describeOnPostgres, openPostgres } from "../../test-support/databases";
import { describeBehindNginx, freePort, startNginx } from "../../test-support/nginx";
import { start, succeed } from "../../test-support/processes";
import { pause, until } from "../../test-support/servers";
import { root, scratch } from "../../test-support/typescript";

jest.setTimeout(180_000);

const cwd = join(root, "examples/shop");
const JWT_KEY = "the key that both instances of the shop share";
const tokenFor = (sub) =>
  new SignJWT({ sub }).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(JWT_KEY));

let seed = Number(process.env.FUZZ_SEED ?? 1) % 2 ** 31 || 1;
const random = () => (seed = (seed * 48_271) % (2 ** 31 - 1)) / 2 ** 31;

describeOnPostgres("on PostgreSQL", () =>
  describeBehindNginx("behind nginx", () => {
    let db, ports, instances, launch, apiFor;
    const logs = [];
    let failures = 0;
    async function counting(...request) {
      const response = await fetch(...request);
      if (!response.ok) failures++;
      return response;
    }
    const column = async (query) =>
      (await query.execute(db)).rows.map((row) => Object.values(row)[0]);

    beforeAll(async () => {
      let url;
      ({ db, url } = await openPostgres());
      ports = [await freePort(), await freePort()];
      launch = async (port) => {
        const env = {
          PORT: String(port),
          DATABASE_URL: url,
          JWT_KEY,
          CHECKOUTS_PER_MINUTE: "1000000",
        };
        const instance = start(process.execPath, ["--import", "tsx", "main.ts"], { cwd, env });
        instance.child.stderr.on("data", (text) => logs.push(text));
        return instance.printed(/Serving/).then(() => instance);
      };
      instances = await Promise.all(ports.map(launch));
      await sql`update product set stock = 1000000`.execute(db);
      const [baseUrl, sdk] = [await startNginx(ports), join(scratch(), "sdk.ts")];
      await succeed(
        process.execPath,
        [join(root, "packages/prep/bin/prepkit.mjs"), "sdk", "app.ts", "--out", sdk],
        { cwd },
      );
      apiFor = (user) =>
        jest
          .requireActual(sdk)
          .createApi(createClient({ baseUrl, fetch: counting, token: () => tokenFor(user) }));
    });

    const order = { params: { orgId: 1 }, data: { productId: 1, quantity: 1 } };

    /** Six buyers order and two owners follow the feed, while `disturb` runs. */
    async function trade(prepareCall, disturb) {
      const before = await column(sql`select id from purchase`);
      const [answered, feeds, controller] = [[], [[], []], new AbortController()];
      const following = feeds.map(async (feed) => {
        try {
          for await (const { id } of apiFor("ada")
            .orders.feed({ params: { orgId: 1 } })
            .signal(controller.signal))
            feed.push(id);
        } catch (error) {
          return error.name;
        }
      });
      let isOpen = true;
      const buying = Promise.allSettled(
        Array.from({ length: 6 }, async (_, index) => {
          const api = apiFor(index % 2 ? "ada" : "bob");
          while (isOpen) answered.push((await prepareCall(api.orders.create(order))).id);
        }),
      );
      await until(() => feeds.every((feed) => feed.length > before.length));
      await disturb();
      isOpen = false;
      expect((await buying).filter(({ status }) => status === "rejected")).toEqual([]);

      const byId = (a, b) => a - b;
      expect((await column(sql`select id from purchase`)).sort(byId)).toEqual(
        [...before, ...answered].sort(byId),
      );
      expect(await column(sql`select 1000000 - stock from product where id = 1`)).toEqual([
        before.length + answered.length,
      ]);
      const log = await column(sql`select purchase_id from event order by position`);
      expect(log).toHaveLength(before.length + answered.length);
      await until(() => feeds.every((feed) => feed.length >= log.length));
      controller.abort();
      expect([feeds, await Promise.all(following)]).toEqual([
        [log, log],
        ["AbortError", "AbortError"],
      ]);
      expect(logs).toEqual([]);
    }

    test("SIGKILL neither loses nor doubles a checkout or an event", async () => {
      const retrying = (call) => {
        return [0, 409, 502].reduce((own, status) => own.retryOn(status, 200, 30), call);
      };
      await trade(retrying, async () => {
        for (let round = 0; round < 6; round++) {
          await pause(100 + 400 * random());
          // In one round, both go.
          const victims = round === 3 ? [0, 1] : [Math.floor(2 * random())];
          await Promise.all(victims.map((index) => instances[index].stop("SIGKILL")));
          await Promise.all(
            victims.map(async (index) => (instances[index] = await launch(ports[index]))),
          );
        }
      });
      expect(failures).toBeGreaterThan(0);
    });

    test("SIGTERM loses no request, with no retries", () =>
      trade(
        (call) => call,
        async () => {
          for (const index of [0, 1, 0, 1]) {
            await pause(100 + 400 * random());
            expect((await instances[index].stop("SIGTERM")).code).toBe(0);
            instances[index] = await launch(ports[index]);
          }
        },
      ));

    test("no connection leaks when a client hangs up at any stage", async () => {
      const head = (line, token) =>
        `${line} HTTP/1.1\r\nHost: shop\r\nAuthorization: Bearer ${token}\r\n`;
      const [token, body] = [await tokenFor("ada"), JSON.stringify(order.data)];
      const post = (key) =>
        `${head("POST /orgs/1/orders", token)}Idempotency-Key: ${key}\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
      async function hangUp(text, ms) {
        const socket = net.connect(ports[0], "127.0.0.1").on("error", () => {});
        socket.resume().write(text);
        await pause(ms);
        socket.destroy();
      }
      const busy = sql`select query from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid() and (state like 'idle in%' or wait_event_type = 'Lock')`;
      // More than the pool holds wait for this row, in the middle of their handlers.
      await db.transaction().execute(async (trx) => {
        await sql`select from product for update`.execute(trx);
        await Promise.all(
          Array.from({ length: 15 }, (_, index) => hangUp(post(`locked ${index}`), 150)),
        );
      });
      for (let index = 0; index < 60; index++) {
        const text = [
          post(index),
          post(index).slice(0, -5),
          `${head("GET /orgs/1/feed", token)}\r\n`,
          `${head("GET /orgs/1/orders/1", token)}\r\n`,
        ][index % 4];
        await hangUp(text, 20 * random());
      }
      await until(async () => (await column(busy)).length === 0);
      // Its pool ends only once every connection is back.
      expect([(await instances[0].stop("SIGTERM")).code, logs]).toEqual([0, []]);
    });
  }),
);
