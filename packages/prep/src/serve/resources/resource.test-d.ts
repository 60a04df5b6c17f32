import { expectTypeOf } from "expect-type";
import type { Kysely, Transaction } from "kysely";
import { int, obj, string, value } from "@prepkit/types";
import {
  anybody,
  createPrepare,
  HttpError,
  httpErrorSchema,
  httpEventsSchema,
  jwtAnd,
  prepare,
  resource,
  validJwt,
  withId,
} from "../../index";
import { idempotent, transaction } from "../../postgres";

interface Tables {
  order: { id: number; ownerId: number };
}
type Token = { userId: number };
declare const db: Kysely<Tables>;
declare const limiter: {
  consume(key: string): Promise<{ remainingPoints: number; msBeforeNext: number }>;
};
declare function find(trx: Kysely<Tables>, id: number): Promise<Tables["order"] | undefined>;

const claims = obj({ userId: int() });
const loggedIn = jwtAnd("key", { claims });
const trx = transaction(db);
const own = resource({}, (_req, _auth, hold) => db.transaction().execute(hold));
const order = resource(
  { use: [trx], returns: [httpErrorSchema(404, "No such order")] },
  async (req: { params: { orderId: number } }) =>
    (await find(await trx(req), req.params.orderId)) ?? new HttpError(404, "No such order"),
);
const me = resource({}, (req, token: Token) => ({ id: token.userId, host: req.hostname }));
const params = obj({ orderId: int() });

prepare(
  {
    receives: { params },
    use: { trx, order, own, me },
    hasAccess: loggedIn(
      async (req, token) => (await order(req)).ownerId === token.userId + req.params.orderId,
    ),
    permissions: async (token, req) =>
      (await order(req)).id + req.params.orderId === token.userId ? ["seller"] : [],
    rateLimit: { limiter, key: (_req, token) => token.userId },
    idempotency: idempotent(trx, { caller: (_req, token) => token.userId }),
    returns: [obj({ id: int() })],
  },
  ({ ctx }) => {
    expectTypeOf(ctx).toEqualTypeOf<{
      trx: Transaction<Tables>;
      own: Transaction<Tables>;
      order: Tables["order"];
      me: { id: number; host: string };
    }>();
    return ctx.order;
  },
);

const shared = createPrepare({ hasAccess: validJwt("key", { claims }), use: { trx, me } });
shared(
  {
    receives: { params },
    use: { order },
    idempotency: idempotent(trx, { caller: (_req, token) => token.userId }),
  },
  ({ ctx }) => expectTypeOf(ctx).toHaveProperty("me") && ctx.order.id && ctx.trx.isTransaction,
);
const retried = idempotent(trx, { caller: (_req, token: Token) => token.userId });
shared(
  { idempotency: retried, rateLimit: { limiter, key: (_req, token) => token.userId } },
  () => 1,
);

// @ts-expect-error -- the route has no resources
prepare({ hasAccess: anybody }, (req) => req.ctx);
// @ts-expect-error -- the route lacks the parameter
shared({ use: { order } }, () => 1);
// @ts-expect-error -- the parameter is text
shared({ use: { order }, receives: { params: obj({ orderId: string() }) } }, () => 1);
// @ts-expect-error -- a resource that it uses needs the parameter
shared({ use: { paid: resource({ use: [order] }, () => true) } }, () => 1);
// @ts-expect-error -- the shared resource needs a token
shared({ hasAccess: anybody }, () => 1);
// @ts-expect-error -- so does the caller of the key
prepare({ hasAccess: anybody, idempotency: retried }, () => 1);
// @ts-expect-error -- the error is not declared
resource({}, () => new HttpError(404, "Gone"));

const event = obj({ kind: value("made") });
shared({ returns: [httpEventsSchema(event, { resumable: true })] }, async function* (req) {
  expectTypeOf(req.lastEventId).toEqualTypeOf<string | undefined>();
  yield withId(1, { kind: "made" });
});
// @ts-expect-error -- the event does not fit
shared({ returns: [httpEventsSchema(event, { resumable: true })] }, async function* () {
  yield withId(1, { kind: 1 });
});

// With a rule that the compiler has read in time, or a stated type, the caller is typed exactly.
shared({ rateLimit: { limiter, key: (_req, token) => token.userId.toFixed() } }, () => 1);
prepare(
  { hasAccess: loggedIn(), rateLimit: { limiter, key: (_req, token: Token) => token.userId } },
  (_req, _res, token) => token.userId.toFixed(),
);
prepare(
  {
    hasAccess: loggedIn(),
    // @ts-expect-error -- the token has no name
    rateLimit: { limiter, key: (_req, token: { name: string }) => token.name },
  },
  () => 1,
);

// A resource that is written in place needs no more than one that is not.
prepare(
  {
    hasAccess: anybody,
    use: { inline: resource({}, (req) => req.hostname), own: transaction(db) },
  },
  ({ ctx }) => ctx.inline.length,
);
