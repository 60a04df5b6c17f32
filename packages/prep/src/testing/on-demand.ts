// Entry points for tests. Each imports its implementation on first use, so that a server never
// loads that code.
import type { RequestListener } from "node:http";
import { net } from "../node-libraries.cjs";
import { assertChecks } from "../serve/option-rules";
import type { CheckApiOptions, CheckApiResult } from "./check-api/options";

/** An Express app, typed so that apps of both Express 4 and Express 5 are assignable to it. */
export type ExpressApp = RequestListener & { listen: unknown };

/** The options of `appFetch`. */
export interface AppFetchOptions {
  /** The caller's IP address, which rate limits and rules find in `req.ip`. 127.0.0.1 by default. */
  address?: string | undefined;
}

export function assertApp(app: unknown, caller: string): void {
  if (typeof app !== "function" || !("request" in app))
    throw new TypeError(`${caller}() takes an Express app, not a URL, a server or a router.`);
}

/**
 * A `fetch` that runs each request through the whole app, with no port. Whatever host a URL names, the app answers.
 * @example
 * const api = createApi(createClient({ baseUrl: "http://localhost", fetch: appFetch(app) }));
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- see below
export function appFetch(app: ExpressApp, options: AppFetchOptions): typeof fetch;
// With one signature, `apps.map(appFetch)` would not compile.
/**
 * A `fetch` that runs each request through the whole app, with no port.
 * @example
 * const response = await appFetch(app)("/users/1");
 */
export function appFetch(app: ExpressApp): typeof fetch;
export function appFetch(app: ExpressApp, options?: unknown): typeof fetch {
  assertApp(app, "appFetch");
  const given = (typeof options === "number" ? {} : (options ?? {})) as AppFetchOptions;
  assertChecks(
    given,
    { address: ["an IP address", (value) => net.isIP(String(value)) > 0] },
    "appFetch() option",
  );
  let loaded: Promise<typeof fetch> | undefined;
  return async (input, init) =>
    (
      await (loaded ??= import("./app-fetch/fetch").then(({ fetchFor }) =>
        fetchFor(app, given.address),
      ))
    )(input, init);
}

/**
 * Sends each route valid requests with boundary values, and requests with one fault each. It throws
 * on a crash, a hang, an undeclared response, a faulty request that is accepted, or an anonymous
 * caller who gets into a protected route. Handlers really run.
 * @example
 * const { table } = await checkApi(app, { as: { ada: { authorization: `Bearer ${token}` } }, values: { userId: 1 } });
 */
export async function checkApi(
  app: ExpressApp,
  options: CheckApiOptions = {},
): Promise<CheckApiResult> {
  assertApp(app, "checkApi");
  return (await import("./check-api/check-api")).assertNoFindings(app, options);
}
