import { expectTypeOf } from "expect-type";
import { authenticate, prepare } from "../../index";

interface User {
  isAdmin: boolean;
}
declare const find: () => Promise<User | null | false>;
const strictAccess = true;

prepare({ strictAccess, hasAccess: authenticate(find)() }, (_req, _res, user) =>
  expectTypeOf(user).toEqualTypeOf<User>(),
);
prepare({ strictAccess, hasAccess: authenticate(find, { optional: true })() }, (_req, _res, user) =>
  expectTypeOf(user).toEqualTypeOf<User | undefined>(),
);
