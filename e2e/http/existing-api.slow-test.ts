// An API that was there before prepkit: its own scheme, its own errors, a prefix and a signed webhook.
import { createHmac } from "node:crypto";
import { createClient, genFile } from "@prepkit/api-client";
import * as p from "@prepkit/prep";
import { array, int, obj, objValues, string } from "@prepkit/types";
import jwt from "jsonwebtoken";
import { fitsSchema, redoclyErrors } from "../../test-support/openapi";
import { sdkFor } from "../../test-support/sdk";
import { expresses, serve } from "../../test-support/servers";

const KEY = "a key for tests";
const token = jwt.sign({ sub: "ada" }, KEY);
const sign = (bytes) => createHmac("sha256", KEY).update(bytes).digest("hex");
const errorFormat = {
  schema: obj({ errors: objValues(array(string())) }),
  encode: ({ error, issues = [] }) => ({
    errors: {
      all: [error],
      ...Object.fromEntries(issues.map(({ path, message }) => [path.join("."), [message]])),
    },
  }),
  invalidStatus: 422,
  textAt: ["errors", "all", 0],
};
const prepare = p.createPrepare({
  strictAccess: true,
  errorFormat,
  nulls: "absent",
  bodyLimit: 200,
});
const article = obj({ title: string().min(1), stars: int().gt(0).default(1) });

function addRoutes(app) {
  app.post(
    "/api/articles",
    prepare(
      {
        hasAccess: p.validJwt(KEY, { from: { scheme: "Token" } }),
        receives: { body: article },
        returns: [p.httpCodeSchema(201, article), p.httpErrorSchema(409, "Title is taken")],
      },
      ({ body }) =>
        body.title === "old" ? new p.HttpError(409, "Title is taken") : new p.HttpCode(201, body),
    ),
  );
  app.post(
    "/hooks/paid",
    prepare(
      {
        rawBody: true,
        hasAccess: (req) => req.valid.headers["x-signature"] === sign(req.rawBody),
        receives: { headers: obj({ "x-signature": string() }), body: obj({ id: int() }) },
        returns: [int()],
      },
      ({ body }) => body.id,
    ),
  );
  app.use(p.notFound(app));
}

const as = (authorization, json) => ({ json, headers: { authorization } });
const hook = (body, signature = sign(body)) => ({ body, headers: { "x-signature": signature } });
const mine = `Token ${token}`;
const REQUESTS = [
  ["/api/articles", as(mine, { title: "new", stars: null }), 201],
  ["/api/articles", as(mine, { title: "old" }), 409],
  ["/api/articles", as(mine, { title: "", stars: 0 }), 422],
  ["/api/articles", as(mine, { title: "x".repeat(200) }), 413],
  [
    "/api/articles",
    { body: "a", headers: { authorization: mine, "content-type": "text/plain" } },
    415,
  ],
  ["/api/articles", as("Token nonsense", {}), 401],
  ["/api/articles", as(`Bearer ${token}`, {}), 401],
  ["/hooks/paid", hook('{ "id": 7 }'), 200],
  ["/hooks/paid", hook('{ "id": 7 }', sign('{"id":7}')), 403],
  ["/hooks/paid", hook("{"), 422],
  ["/hooks/paid", hook(" ".repeat(201)), 413],
  ["/hooks/paid", { body: "a", headers: { "content-type": "text/plain" } }, 415],
];

test.each(expresses)(
  "on $name, its OpenAPI file lists exactly the answers that it gives",
  async ({ express }) => {
    const call = await serve(addRoutes, { express });
    const document = p.apiToOpenApi(p.getApi(call.app), { basePath: "api/", servers: [call.url] });
    expect(await redoclyErrors(document)).toEqual([]);
    const operations = Object.entries(document.paths).map(([path, { post }]) => ({
      url: (post.servers ?? document.servers)[0].url + path,
      ...post,
    }));
    expect(Object.keys(document.paths)).toEqual(["/articles", "/hooks/paid"]);
    const unseen = new Set(operations.flatMap(({ responses }) => Object.values(responses)));
    for (const [path, request, status] of REQUESTS) {
      const answer = await call(path, request);
      expect([path, answer.status]).toEqual([path, status]);
      const listed = operations.find(({ url }) => url === call.url + path).responses[status];
      expect(fitsSchema(document, listed.content["application/json"].schema)(answer.body)).toBe(
        true,
      );
      unseen.delete(listed);
    }
    expect([...unseen]).toEqual([]);
    expect((await call("/api/articles")).body).toEqual({ errors: { all: ["Method Not Allowed"] } });
  },
);

test("its SDK leaves the prefix out of names, and not out of requests", async () => {
  const call = await serve(addRoutes);
  const client = createClient({ baseUrl: call.url, token, scheme: "Token" });
  const { api, exported } = sdkFor(call, { generate: { basePath: "/api" }, client });
  expect(await api.articles.post({ data: { title: "a" } })).toEqual({ title: "a", stars: 1 });
  const caught = jest.fn();
  await expect(
    exported.postArticles(client, { data: { title: "old" } }).on409TitleIsTaken(caught),
  ).rejects.toBe(false);
  expect(caught.mock.lastCall[0]).toEqual({ errors: { all: ["Title is taken"] } });
  expect(
    await api.hooks.paid.post({ data: { id: 1 }, headers: { "x-signature": sign('{"id":1}') } }),
  ).toBe(1);
  expect(
    p.apiToMd(p.getApi(call.app), { basePath: "/api", servers: ["https://a.example/api"] }),
  ).toMatch(/'https:\/\/a.example\/api\/articles'[^]*api\.articles\.post/);
});

test("a base path that fits no route, or makes two the same, is told", () => {
  const open = prepare({ hasAccess: p.anybody }, () => 1);
  const api = p.getApi(
    expresses[1].express().get("/api/health", open).get("/health", open).get("/apiary", open),
  );
  expect(() => genFile(api, { basePath: "/v2" })).toThrow("No route is below the basePath /v2.");
  expect(() => genFile(api, { basePath: "/:org" })).toThrow("plain segments");
  expect(() => p.apiToOpenApi(api, { basePath: "/api" })).toThrow("GET /health has the same path");
  expect(
    genFile(api, { basePath: "/api" })
      .match(/(?<=export function )get\w+/g)
      .sort(),
  ).toEqual(["getApiHealth", "getApiary", "getHealth"]);
});
