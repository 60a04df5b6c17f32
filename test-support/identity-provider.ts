import { join } from "node:path";
import { start } from "./processes";
import { root } from "./typescript";

export const ALGORITHMS = [
  ...["RS", "PS", "ES"].flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`)),
  "EdDSA",
  "Ed25519",
];

/** Starts oidc-provider. It is an ES module, so it gets a process of its own. */
export async function startProvider() {
  const child = start(process.execPath, [
    join(root, "e2e/recipes/oidc-provider.mjs"),
    ...ALGORITHMS,
  ]);
  const [, issuer] = await child.printed(/Issuer: (\S+)/);
  async function accessToken(algorithm, { scope = "orders:write", audience = "shop" } = {}) {
    const answer = await fetch(`${issuer}/token`, {
      method: "POST",
      headers: { authorization: `Basic ${btoa(`${algorithm}:secret`)}` },
      body: new URLSearchParams({
        grant_type: "client_credentials",
        scope,
        resource: `urn:${audience}`,
      }),
    });
    const body = await answer.json();
    if (!answer.ok) throw new Error(JSON.stringify(body));
    return body.access_token;
  }
  const otherToken = async (use) => (await fetch(`${issuer}/issue/${use}`)).text();
  return { issuer, accessToken, otherToken };
}
