// Speaks MCP on one Express request, through the official package.
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream } from "node:stream/web";
import {
  createMcpHandler,
  ProtocolError,
  ProtocolErrorCode,
  Server,
} from "@modelcontextprotocol/server";
import type { Request as ExpressRequest, Response as ExpressResponse } from "express";
import { closeSignal } from "../serve/response/ending";
import { callTool, type Caller } from "./call-tool";
import type { RouteTool } from "./tools";

export interface ServerInfo {
  readonly name: string;
  readonly version: string;
  readonly instructions: string | undefined;
}

export interface Exchange {
  readonly url: URL;
  readonly tools: ReadonlyMap<string, RouteTool>;
  readonly caller: Caller;
  /** Tells this client's calls from those of others. Undefined if it has sent no session id. */
  readonly client: string | undefined;
}

/**
 * Revision 2025-11-25 cancels a call by a message in another request. So a client gets a session id, which
 * only serves to find its running calls. Later revisions close the call's own request.
 */
const running = new Map<string, AbortController>();

/* eslint-disable @typescript-eslint/no-deprecated -- the high-level server would validate a second time */
function serverFor(
  { name, version, instructions }: ServerInfo,
  { tools, caller, client }: Exchange,
): Server {
  const server = new Server({ name, version }, { capabilities: { tools: {} }, instructions });
  const keyOf = (id: unknown): string => JSON.stringify([client, caller.headers, id]);
  server.setRequestHandler("tools/list", () => ({
    tools: [...tools.values()].map(({ listing }) => listing),
  }));
  server.setRequestHandler("tools/call", async ({ params }, { mcpReq }) => {
    const tool = tools.get(params.name);
    if (!tool)
      throw new ProtocolError(
        ProtocolErrorCode.InvalidParams,
        `There is no tool ${JSON.stringify(params.name)}.`,
      );
    const controller = new AbortController();
    mcpReq.signal.addEventListener("abort", () => {
      controller.abort();
    });
    if (client) running.set(keyOf(mcpReq.id), controller);
    return callTool(tool, params.arguments ?? {}, caller, controller.signal).finally(() =>
      running.delete(keyOf(mcpReq.id)),
    );
  });
  server.setNotificationHandler("notifications/cancelled", ({ params }) =>
    running.get(keyOf(params.requestId))?.abort(),
  );
  return server;
}
/* eslint-enable @typescript-eslint/no-deprecated */

export async function answerMcp(
  info: ServerInfo,
  exchange: Exchange,
  req: ExpressRequest,
  res: ExpressResponse,
): Promise<void> {
  const signal = closeSignal(res);
  const headers = Object.entries(req.headers).flatMap(([name, value]) =>
    /^(?:mcp-|accept$|content-type$)/.test(name) ? [[name, String(value)]] : [],
  );
  const request = new Request(exchange.url, {
    method: "POST",
    headers: headers as [string, string][],
    signal,
  });
  const parsedBody: unknown = req.body;
  const response = await createMcpHandler(() => serverFor(info, exchange)).fetch(request, {
    parsedBody,
  });
  if (response.ok && (Object(parsedBody) as { method?: unknown }).method === "initialize")
    res.setHeader("Mcp-Session-Id", crypto.randomUUID());
  res.status(response.status);
  for (const [name, value] of response.headers)
    if (name !== "connection") res.setHeader(name, value);
  try {
    await pipeline(
      response.body ? Readable.fromWeb(response.body as ReadableStream) : Readable.from([]),
      res,
    );
  } catch (error) {
    // A request's signal stops following ours once the request is collected, so it is read here, after the call.
    if (!request.signal.aborted) throw error;
  }
}
