import { join } from "node:path";
import { node } from "../../test-support/programs";
import { root } from "../../test-support/typescript";

test("genFile imports the package that it came from", async () => {
  const source = (from) => `
    import { genFile } from ${JSON.stringify(from)};
    console.log(/from (".*")/.exec(genFile([]))[1]);`;
  expect(await node(source("@prepkit/api-client"))).toBe('"@prepkit/api-client"\n');
  expect(await node(source(join(root, "dist/api-client.mjs")))).toBe('"prepkit/api-client"\n');
});
