import http from "node:http";
import { join } from "node:path";
import { StreamableHTTPClientTransport, UnauthorizedError } from "@modelcontextprotocol/client";
import { start } from "../../test-support/processes";
import { codeOf } from "../../test-support/recipes";
import { listen } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";
import { clientFor, REVISIONS } from "./clients";

const CALLBACK = "http://127.0.0.1/callback";

/** Follows the issuer's redirects as a browser would, up to the one that leads back to the client. */
async function browse(start) {
  const cookies = new Map();
  let url = start;
  while (!url.href.startsWith(CALLBACK)) {
    const response = await fetch(url, {
      redirect: "manual",
      headers: { cookie: [...cookies.values()].join("; ") },
    });
    for (const line of response.headers.getSetCookie())
      cookies.set(line.split("=")[0], line.split(";")[0]);
    if (!response.headers.has("location")) throw new Error(await response.text());
    url = new URL(response.headers.get("location"), url);
  }
  return url.searchParams;
}

/** What a host keeps between the steps of a log-in. */
function authProviderIn(kept) {
  const member = (name, saver) => ({
    [name]: () => kept[name],
    [saver]: (value) => void (kept[name] = value),
  });
  return {
    redirectUrl: CALLBACK,
    clientMetadata: {
      redirect_uris: [CALLBACK],
      token_endpoint_auth_method: "none",
      grant_types: ["authorization_code"],
    },
    ...member("clientInformation", "saveClientInformation"),
    ...member("tokens", "saveTokens"),
    ...member("codeVerifier", "saveCodeVerifier"),
    ...member("discoveryState", "saveDiscoveryState"),
    redirectToAuthorization: (url) => void (kept.page = url),
  };
}

let call, issuer;
beforeAll(async () => {
  [, issuer] = await start(process.execPath, [join(__dirname, "issuer.mjs")]).printed(
    /Issuer: (\S+)/,
  );
  call = await listen(http.createServer());
  const code = codeOf("docs/recipes/mcp.md", "ts", {
    "https://id.example.com": issuer,
    "https://api.example.com": call.url,
  });
  call.server.on(
    "request",
    jest.requireActual(join(scratch({ "recipe.ts": code }), "recipe.ts")).app,
  );
});

test("a 401 names the metadata, which names the issuer and the scopes", async () => {
  const path = "/.well-known/oauth-protected-resource/mcp";
  const challengeFor = async (headers) =>
    (await call("/mcp", { json: {}, headers })).headers["www-authenticate"];
  expect([await challengeFor(), await challengeFor({ authorization: "Bearer x" })]).toEqual([
    `Bearer resource_metadata="${call.url}${path}"`,
    `Bearer error="invalid_token", resource_metadata="${call.url}${path}"`,
  ]);
  expect((await call(path)).body).toMatchObject({
    resource: `${call.url}/mcp`,
    authorization_servers: [issuer],
    scopes_supported: ["orders:write"],
  });
});

test.each(REVISIONS)(
  "under %s, the official client logs in from the 401 on, and calls the recipe's tool",
  async (revision) => {
    const kept = {};
    const transport = () =>
      new StreamableHTTPClientTransport(new URL(`${call.url}/mcp`), {
        authProvider: authProviderIn(kept),
      });
    const first = transport();
    await expect(clientFor(revision).connect(first)).rejects.toThrow(UnauthorizedError);
    await first.finishAuth(await browse(kept.page));
    const client = clientFor(revision);
    await client.connect(transport());
    const { content } = await client.callTool({
      name: "orders_create",
      arguments: { data: { productId: 1 } },
    });
    expect(JSON.parse(content[0].text)).toEqual({ productId: 1, orderedBy: "ada" });
  },
);
