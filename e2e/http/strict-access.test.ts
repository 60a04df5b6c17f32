import * as p from "@prepkit/prep";
import { ask, atEveryDepth, call, good, KEY } from "../../test-support/access-rules";
import { pause } from "../../test-support/servers";

const { accessFn, and, anybody, bearerAuth, or, orS, validJwt } = p;

let warnings;
beforeEach(() => {
  warnings = jest.spyOn(process, "emitWarning").mockReset().mockImplementation();
});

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
