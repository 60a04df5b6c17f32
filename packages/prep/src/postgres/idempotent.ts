import { createHash } from "node:crypto";
import { resolved, setBrand } from "@prepkit/types/internal";
import type { Request } from "express";
import type { Transaction } from "kysely";
import { routePathsOf } from "../describe/route-paths";
import type { Claims } from "../serve/access/types";
import {
  IDEMPOTENCY,
  keyReused,
  stillRunning,
  type Idempotency,
  type IdempotencyPlan,
} from "../serve/limits/idempotency";
import { identityOf } from "../serve/limits/rate-limit";
import { assertChecks, callback, flag, type ChecksOf } from "../serve/option-rules";
import type { HttpError, Outcome } from "../serve/outcomes/outcomes";
import { CustomOutcome } from "../serve/pipeline/custom-outcome";
import { openResource, valueOfResource } from "../serve/pipeline/resources";
import { routeContextOf, type RouteContext } from "../serve/pipeline/route-context";
import { planOfResource } from "../serve/resources/plan";
import type { AnyRequest, Resource } from "../serve/resources/types";
import { fingerprintOf } from "./fingerprint";
import { deleteExpired, KeyTable, type StoredAnswer } from "./idempotency-table";
import { assertOpen, type Database } from "./savepoints";
import { knownOpen } from "./transaction";

/** The options of `idempotent`. */
export interface IdempotentOptions<Req, Auth> {
  /** Whose key it is, such as the user's id. Without that, one caller could be sent another's answer. */
  caller: (req: Req, auth: Auth) => unknown;
  /** Milliseconds for which an answer is replayed. 24 hours by default. */
  ttl?: number;
  /** With `true`, a request with no key is a 400. */
  required?: boolean;
}

type AnyOptions = IdempotentOptions<Request, unknown>;

const OPTIONS: ChecksOf<AnyOptions> = {
  caller: callback,
  ttl: [
    "a number of milliseconds above zero",
    (value) => Number.isSafeInteger(value) && Number(value) > 0,
  ],
  required: flag,
};

const inProgress = (): HttpError => stillRunning.create(undefined, { "Retry-After": 1 });

/** The encoded answer, with its declared headers. A cookie is never replayed. */
function storable(
  { state: { answer }, plan, res }: RouteContext,
  fingerprint: string,
): StoredAnswer {
  if (answer?.kind !== "json")
    throw new TypeError(
      "A route with idempotency must return a value or an HttpCode, which can be stored.",
    );
  const { status, body } = answer;
  const declared = plan.responses.flatMap((one) => {
    const node = one.status === status && one.headers && resolved(one.headers);
    return node && node.type === "object" ? Object.keys(node.keys) : [];
  });
  const headers = [
    ...["Content-Type", ...declared].map((name) => [name, res.getHeader(name)] as const),
    ...Object.entries(answer.headers ?? {}),
  ].flatMap(([name, value]) =>
    value === undefined || /^set-cookie$/i.test(name)
      ? []
      : [[name, typeof value === "object" ? [...value] : String(value)] as const],
  );
  return {
    fingerprint,
    status,
    headers: Object.fromEntries(headers),
    body: body === undefined ? null : Buffer.from(body),
  };
}

const replay = ({ status, headers, body }: StoredAnswer): Outcome =>
  new CustomOutcome(() => ({
    kind: "json",
    status,
    headers: { ...headers, "Idempotent-Replayed": "true" },
    body: body ? Buffer.from(body) : undefined,
  }));

async function begin(
  context: RouteContext,
  table: KeyTable,
  trx: Database,
  key: string,
  { caller, ttl = 86_400_000 }: AnyOptions,
): Promise<Outcome | undefined> {
  const { req, state } = context;
  const owner = identityOf(await caller(req, context.caller), "The caller of idempotent()");
  // The names of parameters are left out, so that renaming one in a release keeps the keys.
  const route = routePathsOf(req, state.plan)[0].replace(/([:*])\w+/g, "$1");
  const id = createHash("sha256")
    .update(JSON.stringify([owner, req.method, route, key]))
    .digest("hex");
  const fingerprint = await fingerprintOf(state, key);
  const isLocked = await table.tryLock(trx, id);
  const stored = await table.find(trx, id);
  if (stored && !stored.expired)
    return stored.fingerprint === fingerprint ? replay(stored) : keyReused.create();
  if (!isLocked) return inProgress();
  if (stored) await table.deleteIfExpired(trx, id);
  await openResource(state, async (hold) => {
    await hold(undefined);
    await table
      .store(trx, id, storable(context, fingerprint), ttl)
      .catch(async (error: unknown) => {
        const { code } = Object(error) as { code?: unknown };
        // This says why the transaction has failed already.
        if (code === "25P02") await assertOpen(trx);
        // Under a stricter isolation, the snapshot may be older than the lock, and lack the key's row.
        throw code === "23505" || code === "40001" ? inProgress() : error;
      });
    // A resource that was opened earlier may still query before the commit.
    if (state.resources?.length === 1) knownOpen.add(trx);
  });
  return undefined;
}

/**
 * Makes a route safe to retry with an `Idempotency-Key`. The answer is stored in the request's transaction, so it
 * commits together with the handler's writes, and a repeated request gets it again.
 * @example
 * prepare({ hasAccess: validJwt(key), use: { trx }, idempotency: idempotent(trx, { caller: (_req, token) => token.sub }) }, checkOut);
 */
export function idempotent<Tables, Req = AnyRequest, Auth = Claims>(
  trx: Resource<Transaction<Tables>, never, never>,
  options: IdempotentOptions<Req, Auth>,
): Idempotency<NoInfer<Req>, Auth>;
export function idempotent(trx: unknown, options: AnyOptions): unknown {
  const transaction = planOfResource(trx, "The first argument of idempotent()");
  const db = transaction.commitsTo as Database | undefined;
  if (!db) throw new TypeError("The first argument of idempotent() must be made by transaction().");
  assertChecks(options, OPTIONS, "idempotent() option");
  if ((options as Partial<AnyOptions>).caller === undefined)
    throw new TypeError(
      "idempotent() needs caller: (req, auth) => ..., so that callers cannot share a key.",
    );
  const table = new KeyTable(db);
  const plan: IdempotencyPlan = {
    transaction,
    isRequired: options.required === true,
    async begin(req, key) {
      const context = routeContextOf(req) as RouteContext;
      return begin(
        context,
        table,
        (await valueOfResource(context, transaction)) as Database,
        key,
        options,
      );
    },
  };
  return setBrand({ purge: () => deleteExpired(db) }, IDEMPOTENCY, plan);
}
