import { checkApi, useChecks } from "@prepkit/prep";
import request from "supertest";
import { databases } from "../../../test-support/databases";
import { createApp } from "./app";
import { loadSecrets } from "./first-start";
import { migrate } from "./migrations";

describe.each(databases)("$name", ({ open }) => {
  let db, app, endpoints, password, admin, editor;

  async function logIn(email) {
    const agent = request.agent(app);
    const response = await agent.post("/v/1/login").send({ email, password });
    return Object.assign(agent.auth(response.body.token, { type: "bearer" }), { response });
  }

  beforeAll(async () => {
    ({ db } = await open());
    await migrate(db);
    const secrets = await loadSecrets(db);
    password = secrets.password;
    ({ app, endpoints } = createApp({ db, key: secrets.key }));
    [admin, editor] = [await logIn(" Admin@example.com"), await logIn("editor@example.com")];
  });

  test("secrets are made once, and only hashes are stored", async () => {
    expect(await loadSecrets(db)).toEqual({ key: expect.any(String) });
    const stored = JSON.stringify(
      await Promise.all(
        ["account", "session"].map((table) => db.selectFrom(table).selectAll().execute()),
      ),
    );
    const [, session] = /session=([^;]+)/.exec(admin.response.headers["set-cookie"][0]);
    expect([
      stored.includes("scrypt:"),
      stored.includes(password),
      stored.includes(session),
    ]).toEqual([true, false, false]);
  });

  test("a session renews until it is logged out, and a global logout ends the others", async () => {
    const { checkType, allChecked } = useChecks(endpoints.session);
    const status = (name, response) => checkType(response, name) && response.status;
    const [first, second, third] = [
      await logIn("admin@example.com"),
      await logIn("admin@example.com"),
      await logIn("admin@example.com"),
    ];
    const renewals = async () =>
      Promise.all(
        [first, second, third, editor].map(async (agent) =>
          status("renew", await agent.post("/v/1/token")),
        ),
      );
    expect(status("login", first.response)).toBe(200);
    for (const email of ["admin@example.com", "nobody@example.com"])
      expect(
        status("login", await request(app).post("/v/1/login").send({ email, password: "wrong" })),
      ).toBe(401);
    expect([status("logout", await first.post("/v/1/logout")), await renewals()]).toEqual([
      204,
      [401, 200, 200, 200],
    ]);
    await second.post("/v/1/logout").send({ scope: "global" });
    // Another app, so that its limiter holds up no other test.
    const { app: limited } = createApp({ db, key: "another key" });
    for (let count = 0; count < 20; count++) await request(limited).post("/v/1/login").send({});
    expect(status("login", await request(limited).post("/v/1/login").send({}))).toBe(429);
    expect([await renewals(), allChecked()]).toEqual([[401, 401, 401, 200], true]);
  });

  test("only an admin reads and writes a tag's internal note", async () => {
    const { body } = await admin
      .post("/v/1/tag")
      .send({ name: " Night  Sky ", internalNote: "licensed" });
    expect((await editor.patch(`/v/1/tag/${body.id}`).send({ internalNote: "mine" })).status).toBe(
      403,
    );
    expect((await editor.put(`/v/1/tag/${body.id}`).send({ name: "night sky" })).body).toEqual({
      ...body,
      internalNote: undefined,
    });
    expect((await admin.get(`/v/1/tag/${body.id}`)).body).toMatchObject([
      { name: "night sky", internalNote: "licensed" },
    ]);
  });

  test("subscriptions are matched against tag events, for their owner alone", async () => {
    const subscribe = (data) => editor.post("/v/1/user/2/subscription").send(data);
    await subscribe({
      mode: "once",
      instructions: [{ type: "api", method: "post", path: "/hook" }],
    });
    await subscribe({
      conditions: { actions: ["create"], tagName: "Wanted" },
      instructions: [{ type: "email", subject: "New", to: [{ recipient: "a@example.com" }] }],
    });
    expect(
      (await subscribe({ instructions: [{ type: "email", path: "/x" }] })).body.issues[0].path,
    ).toEqual(["instructions", 0, "subject"]);
    await Promise.all(["other", "another"].map((name) => admin.post("/v/1/tag").send({ name })));
    const { body } = await admin.post("/v/1/tag").send({ name: "wanted" });
    await admin.delete(`/v/1/tag/${body.id}`);
    expect(
      (await editor.get("/v/1/user/2/execution")).body.data.map(({ summary }) => summary),
    ).toEqual([
      expect.stringMatching(/other": call POST \/hook$/),
      'create "wanted": email "New" to a@example.com',
    ]);
    expect((await admin.get("/v/1/user/2/execution")).status).toBe(403);
  });

  test("no request finds a fault, and each route lets in whom it should", async () => {
    const bearer = ({ response }) => ({ authorization: `Bearer ${response.body.token}` });
    const { body: tag } = await admin.post("/v/1/tag").send({ name: "checked" });
    const { table, unreached } = await checkApi(app, {
      as: { admin: bearer(admin), editor: bearer(editor) },
      values: { userId: 2, tagId: tag.id, id: [1, tag.id], ids: 1 },
      stateful: true,
      runs: 8,
      timeout: 20_000,
    });
    expect(unreached).toEqual([]);
    expect(table).toMatch(/GET \/v\/1\/user\/:userId\/execution +no +\w+ +yes/);
    expect(table).toMatch(/POST \/v\/1\/tag +no +yes +yes/);
  }, 300_000);
});
