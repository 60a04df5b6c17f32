import { obj, string } from "@prepkit/types";
import { transformSync } from "esbuild";
import jwt from "jsonwebtoken";
import { pause, serve } from "../../../../../test-support/servers";
import * as p from "../../index";

process.env.TYPES_CONFIG = "{}";
const apparts = jest.requireActual("@apparts/prep");

const { accessFn, and, andS, anybody, basicAuth, bearerAuth, HttpError, or, orS, validJwt } = p;
const KEY = "a key for tests";
const good = { headers: { authorization: `Bearer ${jwt.sign({ sub: "1" }, KEY)}` } };

let call;
let warnings;
let count = 0;
beforeAll(async () => {
  call = await serve(() => {});
});
beforeEach(() => {
  warnings = jest.spyOn(process, "emitWarning").mockReset().mockImplementation();
});

function ask(options, request, handler = (_req, _res, auth) => ({ auth })) {
  const path = `/r${count++}`;
  call.app.all(path, p.prepare({ logError() {}, ...options }, handler));
  return call(path, request);
}

const atEveryDepth = (rule) => [
  rule,
  accessFn({ fn: rule, description: "described" }),
  and(anybody, rule),
  andS(rule, anybody),
  or(() => false, rule),
  orS(rule),
  p.jwtAnd(KEY)(or(andS(accessFn({ fn: rule })))),
  p.prepareAnd(() => 1)(rule),
  p.prepareAnd(and(rule))(anybody),
  (req, res) => and(rule)(req, res),
];

describe.each([[undefined], [null], [0], [""], [NaN], [0n]])("a rule that gives %p", (result) => {
  const rules = [() => result, async () => result].flatMap(atEveryDepth);
  const done = () => "in";

  test.each([
    [true, 403, 0],
    [false, 200, 0],
    [undefined, 200, rules.length],
  ])("with strictAccess: %p is a %d at every depth", async (strictAccess, status, warned) => {
    for (const hasAccess of rules)
      expect((await ask({ strictAccess, hasAccess }, good, done)).status).toBe(status);
    expect(warnings).toHaveBeenCalledTimes(warned);
  });
});

test("the warning comes once, and names the route and both settings", async () => {
  const prepare = p.createPrepare({ hasAccess: (req) => req.user });
  call.app.get(
    "/me/:id",
    prepare({ title: "Me" }, () => 1),
  );
  await Promise.all([call("/me/1"), call("/me/2")]);
  expect(warnings.mock.calls).toEqual([
    [
      expect.stringMatching(/^GET \/me\/:id \("Me"\).*strictAccess: true.*strictAccess: false/),
      { code: "PREPKIT_FALSY_GRANT" },
    ],
  ]);
});

test("anybody grants under strictAccess, and neither it nor a failed look-up draws a warning", async () => {
  for (const strictAccess of [true, undefined]) {
    for (const hasAccess of atEveryDepth(anybody))
      expect((await ask({ strictAccess, hasAccess }, good)).status).toBe(200);
    const [session, token] = [p.prepareAnd(() => null)(anybody), bearerAuth(() => null)];
    expect((await ask({ strictAccess, hasAccess: session })).status).toBe(403);
    expect((await ask({ strictAccess, hasAccess: token }, good)).status).toBe(401);
  }
  expect(warnings).not.toHaveBeenCalled();
});

test("strictAccess comes from createPrepare, and guards the docs", async () => {
  const prepare = p.createPrepare({ strictAccess: true, hasAccess: (req) => req.user });
  call.app.get(
    "/strict",
    prepare({ strictAccess: undefined }, () => 1),
  );
  p.serveDocs(call.app, { strictAccess: true, hasAccess: (req) => req.user });
  expect([(await call("/strict")).status, (await call("/docs")).status]).toEqual([403, 403]);
  expect(() => prepare({ strictAccess: "true" }, () => 1)).toThrow("must be true or false");
});

test("anybody counts only once the others have refused", async () => {
  const slow = validJwt(() => pause(20).then(() => KEY));
  const open = accessFn({ fn: anybody, description: "is a guest" });
  for (const hasAccess of [
    or(slow, anybody),
    or(anybody, slow),
    or(anybody, validJwt(KEY)),
    or(slow, open),
    or(
      slow,
      orS(() => false, anybody),
    ),
    or(or(anybody), and(anybody), or(slow)),
  ]) {
    expect((await ask({ hasAccess }, good)).body.auth.sub).toBe("1");
    expect(await ask({ hasAccess })).toMatchObject({ status: 200, body: {} });
  }
});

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

describe("the outcomes of @apparts/prep", () => {
  const minified = eval(transformSync(`[${apparts.HttpError}].at(0)`, { minify: true }).code);
  class NotFound extends apparts.HttpError {}

  test("its validJwt lets in only those with a token", async () => {
    const hasAccess = apparts.validJwt(KEY);
    expect(await ask({ hasAccess })).toMatchObject({
      status: 401,
      body: { error: "Unauthorized" },
    });
    expect((await ask({ hasAccess }, good)).body.auth.sub).toBe("1");
  });

  test.each([
    [() => new apparts.HttpError(404, "No", "Why"), 404, { error: "No", description: "Why" }],
    [() => new NotFound(404, "No"), 404, { error: "No" }],
    [() => new minified(404, "No"), 404, { error: "No" }],
    [() => new apparts.HttpCode(202, { a: 1 }), 202, { a: 1 }],
    [(req) => (req.res.status(451).end(), new apparts.DontRespond()), 451, undefined],
    [() => new apparts.HttpError(200, "Odd"), 500, undefined],
  ])("%# counts as ours, returned or thrown", async (make, status, body) => {
    for (const run of [make, async (req) => Promise.reject(make(req))]) {
      for (const hasAccess of atEveryDepth(run))
        expect(await ask({ hasAccess }, good)).toMatchObject({ status, body });
      expect(await ask({ hasAccess: anybody }, {}, run)).toMatchObject({ status, body });
    }
  });

  test("data with their fields stays data", async () => {
    const data = { type: "HttpError", code: 404, message: { error: "No" } };
    class Row {
      constructor() {
        Object.assign(this, data);
      }
    }
    const options = { hasAccess: () => data, returns: [obj({ type: string() })] };
    for (const value of [data, new Row(), Object.assign(Object.create(null), data)])
      expect((await ask(options, {}, () => value)).body).toEqual({ type: "HttpError" });
  });
});
