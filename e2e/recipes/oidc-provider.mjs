// A real OpenID provider on a loopback port. A client's id is the algorithm of its tokens.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import Provider from "oidc-provider";

const algorithms = process.argv.slice(2);
const keys = [
  ["rsa", { modulusLength: 2048 }],
  ...["P-256", "P-384", "P-521"].map((namedCurve) => ["ec", { namedCurve }]),
  ["ed25519"],
].map(([kind, options]) => generateKeyPairSync(kind, options).privateKey.export({ format: "jwk" }));

const server = http.createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;

const provider = new Provider(issuer, {
  jwks: { keys },
  routes: { jwks: "/.well-known/jwks.json" },
  enabledJWA: { idTokenSigningAlgValues: algorithms },
  clients: [...algorithms, "shop"].map((id) => ({
    client_id: id,
    client_secret: "secret",
    grant_types: ["client_credentials"],
    response_types: [],
  })),
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    resourceIndicators: {
      getResourceServerInfo: (_context, resource, client) => ({
        audience: resource.replace("urn:", ""),
        scope: "orders:read orders:write",
        accessTokenFormat: "jwt",
        jwt: { sign: { alg: client.clientId } },
      }),
    },
  },
});

const answer = provider.callback();
server.on("request", async (req, res) => {
  const use = /^\/issue\/(idtoken|logout)$/.exec(req.url)?.[1];
  if (!use) return answer(req, res);
  // These would otherwise take a browser, and a user who logs in and out.
  const token = new provider.IdToken(
    { sub: "ada" },
    { client: await provider.Client.find("shop") },
  );
  token.mask = { sub: null };
  res.end(await token.issue({ use }));
});
console.log(`Issuer: ${issuer}`);
