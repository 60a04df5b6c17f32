// What only tests call. Each function loads its code when it is first used, so that a server never does.
import type { RequestListener } from "node:http";
import type { CheckApiOptions, CheckApiResult } from "./check-api/options";

/** An app, in terms that the types of Express 4 and 5 both fit. */
type ExpressApp = RequestListener & { listen: unknown };

function assertApp(app: unknown, caller: string): void {
  if (typeof app !== "function" || !("request" in app))
    throw new TypeError(`${caller}() takes an Express app, not a URL, a server or a router.`);
}

/**
 * A `fetch` that runs each request through the whole app, with no port. Whatever host a URL names, the app answers.
 * @example
 * const api = createApi(createClient({ baseUrl: "http://localhost", fetch: appFetch(app) }));
 */
export function appFetch(app: ExpressApp): typeof fetch {
  assertApp(app, "appFetch");
  let loaded: Promise<typeof fetch> | undefined;
  return async (input, init) =>
    (await (loaded ??= import("./app-fetch/fetch").then(({ fetchFor }) => fetchFor(app))))(
      input,
      init,
    );
}

/**
 * Sends each route valid requests at the edges of its declaration, and requests with one fault each. It throws on a
 * crash, a hang, an undeclared answer, a faulty request that is accepted, and a stranger who gets in. Handlers really run.
 * @example
 * const { table } = await checkApi(app, { as: { ada: { authorization: `Bearer ${token}` } }, values: { userId: 1 } });
 */
export async function checkApi(
  app: ExpressApp,
  options: CheckApiOptions = {},
): Promise<CheckApiResult> {
  assertApp(app, "checkApi");
  return (await import("./check-api/check-api")).assertSound(app, options);
}
