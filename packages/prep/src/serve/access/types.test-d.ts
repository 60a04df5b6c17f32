import { array, int, obj, string } from "@prepkit/types";
import { expectTypeOf } from "expect-type";
import {
  accessFn,
  and,
  anybody,
  authenticate,
  createPrepare,
  jwtAnd,
  or,
  prepare,
  serveDocs,
  validJwt,
  type Claims,
} from "../../index";

interface User {
  id: number;
  isAdmin?: boolean;
}
declare const user: () => User | null | undefined;
declare const unclear: () => boolean | undefined;
declare const flag: boolean;

prepare({ strictAccess: true, hasAccess: () => user() }, (_req, _res, auth) =>
  expectTypeOf(auth).toEqualTypeOf<User>(),
);
prepare({ hasAccess: async () => user()?.id && user(), strictAccess: true }, (_req, _res, auth) =>
  expectTypeOf(auth).toEqualTypeOf<User>(),
);
prepare({ strictAccess: flag, hasAccess: () => user() }, (_req, _res, auth) =>
  expectTypeOf(auth).toEqualTypeOf<User | null | undefined>(),
);
prepare({ strictAccess: true, hasAccess: and(user, or(user, and(user))) }, (_req, _res, auth) =>
  expectTypeOf(auth).toEqualTypeOf<[User, User | [User]]>(),
);

// `anybody` still lets in callers of whom nothing is known.
prepare({ strictAccess: true, hasAccess: anybody }, (_req, _res, auth) =>
  expectTypeOf(auth).toEqualTypeOf<undefined>(),
);
prepare(
  { strictAccess: true, hasAccess: or(user, or(validJwt("key"), anybody)) },
  (_req, _res, auth) => expectTypeOf(auth).toEqualTypeOf<User | Claims | undefined>(),
);
prepare(
  { strictAccess: true, hasAccess: accessFn({ fn: or(user, anybody) }) },
  (_req, _res, auth) => expectTypeOf(auth).toEqualTypeOf<User | undefined>(),
);

prepare({ strictAccess: true, hasAccess: flag ? anybody : validJwt("key") }, (_req, _res, auth) =>
  expectTypeOf(auth).toEqualTypeOf<Claims | undefined>(),
);

// No result is unclear.
prepare({ strictAccess: true, hasAccess: unclear }, () => 1);
prepare({ strictAccess: true, hasAccess: or(unclear, and(unclear)) }, () => 1);
prepare(
  {
    strictAccess: true,
    receives: { params: obj({ id: int() }) },
    hasAccess: jwtAnd("key")(
      or(
        (_req, token) => token.isAdmin,
        ({ params }) => params.id > 0,
      ),
    ),
  },
  (_req, _res, token) => expectTypeOf(token).toEqualTypeOf<Claims>(),
);
serveDocs({ get: () => 1 }, { strictAccess: true, hasAccess: unclear });
// @ts-expect-error undefined would grant
prepare({ strictAccess: false, hasAccess: or(unclear) }, () => 1);
// @ts-expect-error undefined may grant
prepare({ strictAccess: flag, hasAccess: unclear }, () => 1);

const strict = createPrepare({ strictAccess: true, hasAccess: user });
strict({}, (_req, _res, auth) => expectTypeOf(auth).toEqualTypeOf<User>());
strict({ hasAccess: or(unclear, user) }, (_req, _res, auth) =>
  expectTypeOf(auth).toEqualTypeOf<true | User>(),
);
strict({ strictAccess: false }, (_req, _res, auth) =>
  expectTypeOf(auth).toEqualTypeOf<User | null | undefined>(),
);
strict({ permissions: (auth) => [auth.id.toFixed()] }, () => 1);

// `permissions` may state its parameter, whichever way the rule is written.
interface Token {
  can: string[];
}
const claims = obj({ can: array(string()) });
const loggedIn = jwtAnd("key", { claims });
const inSession = authenticate((): Token | undefined => undefined);
const permissions = (token: Token) => token.can;
prepare(
  { strictAccess: true, hasAccess: loggedIn(), permissions: (t: Token) => t.can },
  (_req, _res, token) => expectTypeOf(token).toEqualTypeOf<{ can: string[] }>(),
);
prepare({ strictAccess: true, hasAccess: inSession(), permissions }, () => 1);
prepare({ permissions, hasAccess: loggedIn(anybody), strictAccess: true }, () => 1);
prepare({ strictAccess: true, hasAccess: or(loggedIn(), inSession()), permissions }, () => 1);
prepare(
  { strictAccess: true, hasAccess: loggedIn((_req, t) => t.can.length), permissions },
  () => 1,
);
prepare({ hasAccess: loggedIn(), permissions }, () => 1);
prepare(
  {
    strictAccess: true,
    hasAccess: and(loggedIn(), user),
    permissions: ([t]: [Token, User]) => t.can,
  },
  () => 1,
);
strict({ hasAccess: loggedIn(), permissions }, () => 1);
createPrepare({ strictAccess: true, hasAccess: loggedIn(), permissions })({}, () => 1);
const open = createPrepare({ strictAccess: true, hasAccess: anybody });
const handler = (_req: unknown, _res: unknown, token: Token) => token.can;
open({ hasAccess: loggedIn(), permissions }, handler);
prepare({ strictAccess: true, hasAccess: loggedIn() }, handler);
// @ts-expect-error anybody gives no token
open({ permissions }, () => 1);
// @ts-expect-error nor does it to the handler
open({}, handler);
// @ts-expect-error the option is misspelt
open({ title: "", recieves: {} }, () => 1);
open<Record<never, never>, []>({ hasAccess: anybody }, () => 1);
const ofUser = (one: User) => [one.id.toFixed()];
// @ts-expect-error the token is no user
prepare({ strictAccess: true, hasAccess: loggedIn(), permissions: ofUser }, () => 1);
strict<Record<never, never>, [], Token>({ hasAccess: () => ({ can: [] }) }, (_req, _res, token) =>
  expectTypeOf(token).toEqualTypeOf<Token>(),
);
