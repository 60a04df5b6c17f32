import { serveUnder } from "../../../../test-support/policy-app";

test("nothing else is allowed, and other answers keep their policy", async () => {
  const policy = "default-src 'none';frame-ancestors 'none'";
  const call = await serveUnder(policy, { servers: ["https://a;b.test"] });
  const policyAt = async (path) => (await call(path)).headers["content-security-policy"];
  expect((await policyAt("/docs")).replace(/sha256-[^']+/g, "hash")).toBe(
    `${policy};script-src-elem 'hash';style-src-elem 'hash';img-src data:;connect-src 'self'`,
  );
  expect(await policyAt("/docs/api.json")).toBe(policy);
});
