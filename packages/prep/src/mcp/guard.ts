import type { RequestHandler } from "express";
import { hostOf, readOrigins } from "../serve/access/cross-site";
import { wrapMethod } from "../serve/response/wrap-method";

/** No other site can own these names. */
const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

/** Refuses another site's page, and a name of another site that has been pointed at this server (DNS rebinding). */
export function siteGuard(url: URL, origins: readonly string[]): RequestHandler {
  const allowed = readOrigins(origins).add(url.origin);
  const names = LOOPBACK.includes(url.hostname) ? LOOPBACK : [url.hostname];
  const ports = url.port ? [`:${url.port}`] : ["", url.protocol === "https:" ? ":443" : ":80"];
  const hosts = names.flatMap((name) => ports.map((port) => name + port));
  return (req, res, next) => {
    const { origin = url.origin } = req.headers;
    const message = hosts.includes(hostOf(req))
      ? !allowed.has(origin) && "This Origin is not allowed."
      : `The Host must be ${url.host}.`;
    if (message)
      res.status(403).json({ jsonrpc: "2.0", id: null, error: { code: -32000, message } });
    else next();
  };
}

/** Names the RFC 9728 metadata in the challenge of a refusal. From there, a client finds where to log in. */
export function challengeWith(metadataUrl: string): RequestHandler {
  const parameter = `resource_metadata="${metadataUrl}"`;
  return (_req, res, next) => {
    wrapMethod(res, "writeHead", (original) => (status, ...rest) => {
      const all = [res.getHeader("WWW-Authenticate") ?? []].flat().map(String);
      const bearer =
        all.find((one) => /^bearer\b/i.test(one)) ?? (status === 401 ? "Bearer" : undefined);
      if (bearer)
        res.setHeader("WWW-Authenticate", [
          `${bearer}${bearer.includes("=") ? "," : ""} ${parameter}`,
          ...all.filter((one) => one !== bearer),
        ]);
      return original(status, ...rest);
    });
    next();
  };
}
