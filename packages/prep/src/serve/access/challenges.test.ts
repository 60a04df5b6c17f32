import { ask, good, KEY } from "../../../../../test-support/access-rules";
import * as p from "../../index";

const { accessFn, andS, basicAuth, bearerAuth, HttpError, or, orS, validJwt } = p;

describe("a 401", () => {
  const BASIC = 'Basic realm="API", charset="UTF-8"';
  const [bearer, basic] = [bearerAuth(() => null), basicAuth(() => null)];
  const own = new HttpError(401, "Who?");
  const scheme = { type: "http", scheme: "Negotiate" };

  test.each([
    [or(bearer, basic), undefined, `Bearer, ${BASIC}`],
    [orS(basic, or(bearer, bearer)), good, `Bearer error="invalid_token", ${BASIC}`],
    [andS(bearer, basic), undefined, `Bearer, ${BASIC}`],
    [or(bearer, () => own), undefined, "Bearer"],
    [(req) => basicAuth(req), undefined, BASIC],
    [
      or(
        (req) => bearerAuth(req),
        (req) => basicAuth(req),
      ),
      undefined,
      `Bearer, ${BASIC}`,
    ],
    [bearerAuth(() => own), good, "Bearer"],
    [accessFn({ fn: () => new p.HttpCode(401), scheme }), undefined, "Negotiate"],
    [() => own, undefined, undefined],
  ])("of rule %# has each challenge", async (hasAccess, request, challenges) => {
    const { status, headers } = await ask({ hasAccess }, request);
    expect([status, headers["www-authenticate"]]).toEqual([401, challenges]);
  });

  test("of the handler has them too, and no other status does", async () => {
    const hasAccess = or(basic, validJwt(KEY));
    const { headers } = await ask({ hasAccess }, good, () => own);
    expect(headers["www-authenticate"]).toBe(`${BASIC}, Bearer`);
    expect((await ask({ hasAccess }, good)).headers["www-authenticate"]).toBeUndefined();
  });
});
