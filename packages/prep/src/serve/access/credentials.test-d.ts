import { int, obj } from "@prepkit/types";
import { expectTypeOf } from "expect-type";
import { apiKeyAuth, or, prepare, validJwt } from "../../index";

interface User {
  isAdmin: boolean;
}
declare const find: () => Promise<User | null | false>;
const claims = obj({ id: int() });
const strictAccess = true;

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
