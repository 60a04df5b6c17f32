import { generateKeyPairSync } from "node:crypto";
import http from "node:http";
import { join } from "node:path";
import { createServer, jwks, prepare, validJwt } from "@prepkit/prep";
import { decodeProtectedHeader, SignJWT } from "jose";
import { ALGORITHMS, startProvider } from "../../test-support/identity-provider";
import { codeOf } from "../../test-support/recipes";
import { listen } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";

/** Runs the recipe with its providers' addresses replaced. `/<name>` is a route behind each rule that it exports. */
async function runRecipe(issuer) {
  const code = codeOf("docs/recipes/identity-provider.md", "ts", {
    '"https://id.example.com/"': JSON.stringify(issuer),
    "https://id.example.com": issuer,
    "https://clerk.example.com": issuer,
    "https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_Example": issuer,
  });
  const { app, ...logIns } = jest.requireActual(join(scratch({ "recipe.ts": code }), "recipe.ts"));
  const anyToken = validJwt(jwks(`${issuer}/.well-known/jwks.json`), { issuer, audience: "shop" });
  const rules = [
    ...Object.entries(logIns).map(([name, logIn]) => [name, logIn()]),
    ["anyToken", anyToken],
  ];
  for (const [name, hasAccess] of rules)
    app.post(
      `/${name}`,
      prepare({ hasAccess }, () => "in"),
    );
  const call = await listen(createServer(app));
  return async (path, token) => {
    const headers = token ? { authorization: `Bearer ${await token}` } : {};
    const { status, body } = await call(path, { method: "POST", headers });
    return [status, body.error ?? body];
  };
}

const INVALID = [401, "Token invalid"];

describe("with oidc-provider", () => {
  let provider;
  let post;
  beforeAll(async () => {
    provider = await startProvider();
    post = await runRecipe(provider.issuer);
  });

  test.each(ALGORITHMS)("%s gives the answers in the recipe's table", async (algorithm) => {
    const token = await provider.accessToken(algorithm);
    expect(decodeProtectedHeader(token).alg).toBe(algorithm);
    expect([
      await post("/orders", token),
      await post("/orders", provider.accessToken(algorithm, { scope: "orders:read" })),
      await post("/orders", provider.accessToken(algorithm, { audience: "other" })),
      await post("/orders", token.replace(/.{8}$/, "AAAAAAAA")),
      await post("/orders"),
      await post("/accessTokensOnly", token),
    ]).toEqual([
      [200, { orderedBy: algorithm }],
      [403, "Insufficient scope"],
      INVALID,
      INVALID,
      [401, "Unauthorized"],
      [200, "in"],
    ]);
  });

  test.each(["idtoken", "logout"])(
    "typ refuses a token for %s that is otherwise valid",
    async (use) => {
      const token = await provider.otherToken(use);
      expect([await post("/anyToken", token), await post("/accessTokensOnly", token)]).toEqual([
        [200, "in"],
        INVALID,
      ]);
    },
  );
});

describe("with the claims of other providers", () => {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  let post;
  let signed;
  beforeAll(async () => {
    const keys = [{ ...publicKey.export({ format: "jwk" }), alg: "EdDSA", kid: "k" }];
    const { url } = await listen(
      http.createServer((_req, res) => res.end(JSON.stringify({ keys }))),
    );
    post = await runRecipe(url);
    signed = (claims) =>
      new SignJWT({ iss: url, sub: "ada", ...claims })
        .setProtectedHeader({ alg: "EdDSA", kid: "k" })
        .sign(privateKey);
  });

  test.each([
    { scp: "profile orders:write" },
    { scp: ["orders:write"] },
    { scope: ["profile", "orders:write"] },
  ])("%j has the scope", async (claims) => {
    expect(await post("/orders", signed({ aud: "shop", ...claims }))).toEqual([
      200,
      { orderedBy: "ada" },
    ]);
  });

  test.each([
    ["cognito", { token_use: "access", client_id: "your-client-id" }, [200, "in"]],
    ["cognito", { token_use: "access", client_id: "another" }, INVALID],
    ["cognito", { token_use: "id", aud: "your-client-id" }, INVALID],
    ["clerk", { azp: "https://app.example.com" }, [200, "in"]],
    ["clerk", { azp: "https://other.example.com" }, INVALID],
    ["clerk", { azp: "https://app.example.com", iss: "https://other.example.com" }, INVALID],
  ])("%s, %j", async (name, claims, expected) => {
    expect(await post(`/${name}`, signed(claims))).toEqual(expected);
  });
});
