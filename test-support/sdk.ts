import { join } from "node:path";
import { createClient, genFile } from "@prepkit/api-client";
import { getApi } from "@prepkit/prep";
import { scratch, typeErrors } from "./typescript";

/** Generates an app's SDK, type-checks it with `usage` beside it, and connects it to the running server. */
export function sdkFor(
  call,
  { usage = "export {};", routes = getApi(call.app).routes, generate, client, options } = {},
) {
  const source = genFile(JSON.parse(JSON.stringify(routes)), generate);
  const folder = scratch({ "sdk.ts": source, "usage.ts": usage });
  expect(typeErrors(folder, ["sdk.ts", "usage.ts"])).toEqual([]);
  const exported = jest.requireActual(join(folder, "sdk.ts"));
  client ??= createClient({ baseUrl: call.url });
  return {
    source,
    exported,
    client,
    api: exported.createApi(client, options),
  };
}
