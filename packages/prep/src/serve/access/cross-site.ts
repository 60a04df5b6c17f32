import type { Request } from "express";
import { crossSite } from "../outcomes/built-in";
import { refused, type Decision } from "./rule";

const SAFE_METHODS = new Set(["GET", "HEAD", "OPTIONS"]);

export function readOrigins(given: unknown): Set<string> {
  const isOrigin = (one: unknown): one is string =>
    typeof one === "string" && /^[a-z][\w+.-]*:\/\/[^/*?#@\s]+\/?$/i.test(one);
  if (!Array.isArray(given) || !given.every(isOrigin))
    throw new TypeError(
      'origins must be a list such as ["https://app.example.com"], with no path and no wildcard.',
    );
  // A browser leaves the default port out. `URL` does too, but it gives no origin for a custom
  // scheme such as capacitor:.
  return new Set(
    given.map((one) =>
      /^https?:/i.test(one) ? new URL(one).origin : one.replace(/\/$/, "").toLowerCase(),
    ),
  );
}

/** Behind a trusted proxy, Host may be the proxy's name for this server. */
export function hostOf(req: Request): string {
  const { host = "", "x-forwarded-host": forwarded } = req.headers;
  const first =
    String(forwarded ?? "")
      .split(",")[0]
      ?.trim() ?? "";
  return (req.app.get("trust proxy") && first !== "" ? first : host).toLowerCase();
}

function isSameOrigin(req: Request): boolean {
  const { origin, "sec-fetch-site": site } = req.headers;
  if (site !== undefined) return site === "same-origin" || site === "none";
  // Browsers send Sec-Fetch-Site or Origin. A request with neither does not come from another
  // site's page.
  return (
    origin === undefined ||
    (URL.canParse(origin) && new URL(origin).host === hostOf(req).replace(/:(?:80|443)$/, ""))
  );
}

/**
 * CSRF protection. A browser sends cookies with a request whichever site's page makes it. The
 * returned function refuses unsafe methods from any origin other than the server's own and the
 * listed ones.
 */
export function crossSiteGuard(origins: unknown = []): (req: Request) => Decision | undefined {
  const listed = readOrigins(origins);
  return (req) =>
    SAFE_METHODS.has(req.method) || listed.has(req.headers.origin ?? "") || isSameOrigin(req)
      ? undefined
      : refused(crossSite.create());
}
