import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";

export const REVISIONS = ["2025-11-25", "2026-07-28"];

const open = [];
afterEach(() => Promise.all(open.splice(0).map((client) => client.close())));

export function clientFor(revision) {
  const mode = revision === "2025-11-25" ? "legacy" : { pin: revision };
  const client = new Client({ name: "test", version: "1" }, { versionNegotiation: { mode } });
  open.push(client);
  return client;
}

/** The official client, connected. `call` gives a result's text, parsed if it is JSON, and whether it is an error. */
export async function connect(url, revision, headers = {}) {
  const client = clientFor(revision);
  await client.connect(
    new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers } }),
  );
  async function call(name, given, options) {
    const { content, isError = false } = await client.callTool({ name, arguments: given }, options);
    return [
      isError,
      /^[[{"]/.test(content[0].text) ? JSON.parse(content[0].text) : content[0].text,
    ];
  }
  return { client, call };
}
