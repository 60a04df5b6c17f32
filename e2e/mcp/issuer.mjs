// An OAuth server on loopback. Clients register themselves, and "ada" logs in and agrees at once.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;
const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({
  format: "jwk",
});

const provider = new Provider(issuer, {
  jwks: { keys: [key] },
  routes: { jwks: "/.well-known/jwks.json" },
  scopes: ["openid", "orders:write"],
  features: {
    devInteractions: { enabled: false },
    registration: { enabled: true },
    resourceIndicators: {
      getResourceServerInfo: (_context, audience) => ({
        audience,
        scope: "orders:write",
        accessTokenFormat: "jwt",
      }),
    },
  },
});
const answer = provider.callback();

server.on("request", async (req, res) => {
  if (!req.url.startsWith("/interaction/")) return answer(req, res);
  const { params } = await provider.interactionDetails(req, res);
  const grant = new provider.Grant({ accountId: "ada", clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  grant.addResourceScope(params.resource, params.scope);
  await provider.interactionFinished(req, res, {
    login: { accountId: "ada" },
    consent: { grantId: await grant.save() },
  });
});
console.log(`Issuer: ${issuer}`);
