import { int, obj } from "@prepkit/types";
import { expectTypeOf } from "expect-type";
import { jwtAnd, prepare, validJwt } from "../../index";

const claims = obj({ id: int() });
const strictAccess = true;
prepare(
  { strictAccess, hasAccess: validJwt("key", { claims, optional: true }) },
  (_req, _res, token) => expectTypeOf(token).toEqualTypeOf<{ id: number } | undefined>(),
);
prepare(
  { strictAccess, hasAccess: jwtAnd("key", { claims, optional: true })() },
  (_req, _res, token) => expectTypeOf(token).toEqualTypeOf<{ id: number } | undefined>(),
);
// @ts-expect-error -- a JWT has no place in a URL
validJwt("key", { from: { query: "token" } });
