import { int, obj } from "@prepkit/types";
import { expectTypeOf } from "expect-type";
import { apiKeyAuth, authenticate, jwtAnd, or, prepare, scopes, validJwt } from "../../index";

interface User {
  isAdmin: boolean;
}
declare const find: () => Promise<User | null | false>;
const claims = obj({ id: int() });
const strictAccess = true;

prepare({ strictAccess, hasAccess: authenticate(find)() }, (_req, _res, user) =>
  expectTypeOf(user).toEqualTypeOf<User>(),
);
prepare({ strictAccess, hasAccess: authenticate(find, { optional: true })() }, (_req, _res, user) =>
  expectTypeOf(user).toEqualTypeOf<User | undefined>(),
);
prepare(
  { strictAccess, hasAccess: validJwt("key", { claims, optional: true }) },
  (_req, _res, token) => expectTypeOf(token).toEqualTypeOf<{ id: number } | undefined>(),
);
prepare(
  { strictAccess, hasAccess: jwtAnd("key", { claims, optional: true })() },
  (_req, _res, token) => expectTypeOf(token).toEqualTypeOf<{ id: number } | undefined>(),
);

const hasKey = apiKeyAuth({ header: "X-Api-Key" }, find);
prepare({ strictAccess, hasAccess: hasKey }, (_req, _res, user) =>
  expectTypeOf(user).toEqualTypeOf<User>(),
);
prepare({ strictAccess, hasAccess: or(hasKey, validJwt("key", { claims })) }, (_req, _res, who) =>
  expectTypeOf(who).toEqualTypeOf<User | { id: number }>(),
);
prepare(
  {
    strictAccess,
    receives: { params: obj({ id: int() }) },
    hasAccess: hasKey(({ params }, user) => user.isAdmin && params.id > 0),
  },
  (_req, _res, user) => expectTypeOf(user).toEqualTypeOf<User>(),
);

prepare({ strictAccess, hasAccess: jwtAnd("key")(scopes("read")) }, () => 1);
// @ts-expect-error -- these claims drop the token's scopes
prepare({ strictAccess, hasAccess: jwtAnd("key", { claims })(scopes("read")) }, () => 1);
// @ts-expect-error -- a JWT has no place in a URL
validJwt("key", { from: { query: "token" } });
