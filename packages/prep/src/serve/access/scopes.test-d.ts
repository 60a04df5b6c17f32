import { int, obj } from "@prepkit/types";
import { jwtAnd, prepare, scopes } from "../../index";

const claims = obj({ id: int() });
const strictAccess = true;

prepare({ strictAccess, hasAccess: jwtAnd("key")(scopes("read")) }, () => 1);
// @ts-expect-error -- these claims drop the token's scopes
prepare({ strictAccess, hasAccess: jwtAnd("key", { claims })(scopes("read")) }, () => 1);
