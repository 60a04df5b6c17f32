// The parts of a real service at once: a shared tenant rule, a provider's tokens, row-level security and a WebSocket.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createClient } from "@prepkit/api-client";
import { createPrepare, jwks, jwtAnd, scopes } from "@prepkit/prep";
import { addCrud, checkModel, defineModel } from "@prepkit/prep/crud";
import { boolean, int, obj, string } from "@prepkit/types";
import { WebSocket, WebSocketServer } from "ws";
import { connect } from "../../examples/catalog/server/database";
import { id, runSql } from "../../test-support/crud";
import { describeOnPostgres, openPostgres } from "../../test-support/databases";
import { startProvider } from "../../test-support/identity-provider";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

describeOnPostgres("a tenant app", () => {
  const role = `app_${randomUUID().slice(0, 8)}`;
  let owner, db, api, call, provider;

  beforeAll(async () => {
    owner = await openPostgres();
    await runSql(
      owner.db,
      `create role ${role} login`,
      "create table invoice (org_id int, id serial, total int not null, locked boolean not null, primary key (org_id, id))",
      "alter table invoice enable row level security",
      "create policy reading on invoice for select using (true)",
      "create policy writing on invoice using (not locked) with check (total < 1000)",
      `grant all on invoice, invoice_id_seq to ${role}`,
    );
    db = connect({ url: Object.assign(new URL(owner.url), { username: role }).href });
    provider = await startProvider();
    const loggedIn = jwtAnd(jwks(`${provider.issuer}/.well-known/jwks.json`), {
      issuer: provider.issuer,
      audience: "shop",
      typ: "at+jwt",
      claims: obj({ sub: string(), scope: string() }),
    });
    // A client's id is its algorithm. As an ORM's look-up would, this skips a condition that is undefined.
    const members = [
      { sub: "EdDSA", orgId: 1 },
      { sub: "Ed25519", orgId: 2 },
    ];
    const isMember = ({ params }, token) =>
      members.some(({ sub, orgId }) => sub === token.sub && orgId === (params.orgId ?? orgId));
    const inOrg = createPrepare({
      strictAccess: true,
      hasAccess: loggedIn(isMember),
      receives: { params: obj({ orgId: int() }) },
    });
    const model = defineModel({
      db,
      table: "invoice",
      schema: obj({
        orgId: int(),
        id,
        total: int().public(),
        locked: boolean().default(false).public(),
      }),
    });
    const writing = { hasAccess: loggedIn(isMember, scopes("orders:write")) };
    call = await serve((app) => {
      app.get(
        "/org/:orgId/report/:year",
        inOrg(
          { receives: { params: obj({ year: int() }) }, returns: [int()] },
          ({ params }) => params.year,
        ),
      );
      addCrud({
        strictAccess: true,
        prefix: "/org/:orgId/invoice",
        app,
        model,
        routes: { get: { hasAccess: loggedIn(isMember) }, post: writing, patch: writing },
        onWrite: ({ row }) => sockets.clients.forEach((socket) => socket.send(String(row.total))),
      });
    });
    const sockets = new WebSocketServer({ server: call.server }).on(
      "connection",
      (_socket, req) => (req.query = {}),
    );
    await checkModel(model);
    ({ api } = sdkFor(call, {
      client: createClient({ baseUrl: call.url, token: await provider.accessToken("EdDSA") }),
    }));
  });

  afterAll(async () => {
    await db.destroy();
    await runSql(owner.db, `drop owned by ${role}`, `drop role ${role}`);
  });

  const statusOf = async (request) => (await request.result()).status;

  test("the shared rule keeps outsiders out of a route with parameters of its own", async () => {
    const report = (orgId) => api.org.report.byYear.get({ params: { orgId, year: 2026 } });
    expect(await report(1)).toBe(2026);
    expect([
      await statusOf(report(2)),
      await statusOf(report(2).auth(await provider.accessToken("Ed25519"))),
      await statusOf(report(1).auth(await provider.otherToken("idtoken"))),
    ]).toEqual([403, 200, 401]);
  });

  test("writes obey the policies, and reach the WebSocket", async () => {
    const socket = new WebSocket(call.url);
    await once(socket, "open");
    const heard = once(socket, "message");
    const params = { orgId: 1 };
    const { id } = await api.org.invoice.post({ params, data: { total: 5, locked: true } });
    expect(String(await heard.then(([data]) => data))).toBe("5");
    socket.terminate();
    expect([
      await statusOf(api.org.invoice.post({ params, data: { total: 5000 } })),
      await statusOf(api.org.invoice.byId.patch({ params: { ...params, id }, data: { total: 6 } })),
      await statusOf(api.org.invoice.post({ params: { orgId: 2 }, data: { total: 1 } })),
    ]).toEqual([403, 403, 403]);
    expect((await api.org.invoice.get({ params })).data).toEqual([{ id, total: 5, locked: true }]);
  });
});
