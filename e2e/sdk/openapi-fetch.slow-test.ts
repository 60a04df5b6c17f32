import { apiToOpenApi, getApi } from "@prepkit/prep";
import { createApp } from "../../examples/catalog/server/app";
import { loadSecrets } from "../../examples/catalog/server/first-start";
import { migrate } from "../../examples/catalog/server/migrations";
import { app as quickstart, demoPassword } from "../../examples/quickstart/app";
import { databases } from "../../test-support/databases";
import { openApiTypes, redoclyErrors } from "../../test-support/openapi";
import { listen } from "../../test-support/servers";
import { scratch, typeErrors } from "../../test-support/typescript";
import { join } from "node:path";

const opening = `
  import createClient from "openapi-fetch";
  import type { paths } from "./paths";
  export async function run(baseUrl: string, password: string) {
    const [client, seen, headers] = [createClient<paths>({ baseUrl }), [] as string[], {} as Record<string, string>];
    client.use({
      onRequest: ({ request }) => Object.entries(headers).forEach(([name, value]) => request.headers.set(name, value)),
      onResponse: ({ request, response, schemaPath }) => void seen.push(\`\${request.method} \${schemaPath} \${response.ok}\`),
    });`;

async function callsEveryRoute(app, password, calls) {
  const document = apiToOpenApi(getApi(app));
  expect(await redoclyErrors(document)).toEqual([]);
  const folder = scratch({
    "paths.ts": await openApiTypes(document),
    "main.ts": `${opening}${calls} return seen; }`,
  });
  expect(typeErrors(folder, ["main.ts"], { exactOptionalPropertyTypes: false })).toEqual([]);
  const seen = await jest
    .requireActual(join(folder, "main.ts"))
    .run((await listen(app)).url, password);
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path} true`),
  );
  expect(seen.sort()).toEqual(operations.sort());
}

test("openapi-fetch calls every route of the quickstart", async () => {
  await callsEveryRoute(
    quickstart,
    demoPassword,
    `
    headers.authorization = "Bearer " + (await client.POST("/v/1/login", { body: { name: "demo", password } })).data?.token;
    await client.GET("/v/1/user", { params: { query: { limit: 1 } } });
    await client.GET("/v/1/user/{userId}", { params: { path: { userId: 1 } } });
    await client.PUT("/v/1/user/{userId}/name", { params: { path: { userId: 1 } }, body: { name: "new" } });`,
  );
});

test("openapi-fetch calls every route of the catalog", async () => {
  const { db } = await databases[0].open();
  await migrate(db);
  const { key, password } = await loadSecrets(db);
  const crud = (path, scope, body) => `
    await client.POST("${path}", { ${scope && `params: { path: { ${scope} } },`} body: ${body} });
    await client.GET("${path}", { params: { ${scope && `path: { ${scope} },`} query: { order: ["-id", "id"], limit: 1 } } });
    await client.GET("${path}/{ids}", { params: { path: { ids: [1, 1], ${scope} } } });
    await client.PUT("${path}/{ids}", { params: { path: { ids: 1, ${scope} } }, body: ${body} });
    await client.PATCH("${path}/{ids}", { params: { path: { ids: 1, ${scope} } }, body: {} });
    await client.DELETE("${path}/{ids}", { params: { path: { ids: [1], ${scope} } } });`;
  await callsEveryRoute(
    createApp({ db, key }).app,
    password,
    `
    const { data, response } = await client.POST("/v/1/login", { body: { email: "admin@example.com", password } });
    Object.assign(headers, { authorization: "Bearer " + data?.token, cookie: response.headers.get("set-cookie")?.split(";")[0] });
    await client.POST("/v/1/token");
    ${crud("/v/1/tag", "", '{ name: "sea" }')}
    ${crud("/v/1/media", "", '{ title: "Waves", url: "https://example.com/" }')}
    ${crud("/v/1/user/{userId}/subscription", "userId: 1", '{ instructions: [{ type: "api", method: "post", path: "/" }] }')}
    await client.GET("/v/1/user/{userId}/execution", { params: { path: { userId: 1 } } });
    await client.POST("/v/1/logout", { body: {} });`,
  );
});
