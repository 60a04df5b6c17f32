import { createHmac, createSecretKey, generateKeyPairSync } from "node:crypto";
import * as p from "@prepkit/prep";
import { int, obj } from "@prepkit/types";
import fc from "fast-check";
import jwt from "jsonwebtoken";
import { runs } from "../../test-support/arbitraries";
import { pause, serve, setups } from "../../test-support/servers";

const { and, andS, anybody, HttpError, jwtAnd, or, orS, prepare, validJwt } = p;
const KEY = "a key for tests";
const bearer = (token, scheme = "Bearer") => ({ headers: { authorization: `${scheme} ${token}` } });
const good = bearer(jwt.sign({ sub: "1" }, KEY));
const rsa = generateKeyPairSync("rsa", { modulusLength: 2048 });
const ec = generateKeyPairSync("ec", { namedCurve: "P-256" });
const pem = rsa.publicKey.export({ type: "spki", format: "pem" });
const crash = () => {
  throw new Error("rule crashed");
};

function forge(header, payload, secret) {
  const signed = [JSON.stringify(header), payload]
    .map((part) => Buffer.from(part).toString("base64url"))
    .join(".");
  return `${signed}.${secret ? createHmac("sha256", secret).update(signed).digest("base64url") : ""}`;
}

async function harness(setup) {
  const call = await serve(() => {}, setup);
  let count = 0;
  const logged = [];
  const ask = (hasAccess, request, options) => {
    const path = `/r${count++}`;
    logged.length = 0;
    call.app.all(
      path,
      prepare(
        { hasAccess, strictAccess: false, logError: (line) => logged.push(line), ...options },
        (_req, _res, auth) => ({ auth }),
      ),
    );
    return call(path, request);
  };
  return Object.assign(ask, { logged });
}

describe.each(setups)("$name", (setup) => {
  let ask;
  beforeAll(async () => {
    ask = await harness(setup);
  });

  test.each([
    ["false", () => false, 403],
    ["a returned HttpError", () => new HttpError(418, "No"), 418],
    ["a thrown HttpError", () => Promise.reject(new HttpError(418, "No")), 418],
    ["an HttpCode", () => new p.HttpCode(302), 302],
    [
      "DontRespond",
      (req) => (req.res.headersSent || req.res.status(451).end(), new p.DontRespond()),
      451,
    ],
    ["rejectAccess", p.rejectAccess, 403],
    ["a crash", crash, 500],
    ["a returned Error", () => new Error("oops"), 500],
    ["a returned rule", () => anybody, 500],
  ])("%s refuses at every depth", async (_name, rule, status) => {
    const wrapped = [
      rule,
      and(anybody, rule),
      andS(rule),
      or(() => false, rule),
      orS(rule),
      jwtAnd(KEY)(or(andS(p.accessFn({ fn: rule })))),
      p.prepareAnd(() => 1)(rule),
    ];
    for (const hasAccess of wrapped) expect((await ask(hasAccess, good)).status).toBe(status);
  });

  test("the token comes before the body, and the input before the rules", async () => {
    const rule = jest.fn(({ body }, token) => body.n === Number(token.sub));
    const options = { receives: { body: obj({ n: int() }) } };
    expect((await ask(jwtAnd(KEY)(rule), { json: {} }, options)).body).toEqual({
      error: "Unauthorized",
    });
    expect((await ask(jwtAnd(KEY)(rule), { json: {}, ...good }, options)).status).toBe(400);
    expect(rule).not.toHaveBeenCalled();
    expect((await ask(jwtAnd(KEY)(rule), { json: { n: 1 }, ...good }, options)).body.auth.sub).toBe(
      "1",
    );
  });

  test("bearer in lower case is accepted", async () => {
    expect((await ask(validJwt(KEY), bearer(jwt.sign({}, KEY), "bearer"))).status).toBe(200);
  });

  test.each([
    ["alg: none", KEY, forge({ alg: "none" }, "{}")],
    ["HS256 signed with the public key", pem, forge({ alg: "HS256" }, "{}", pem)],
    ["expired", KEY, jwt.sign({}, KEY, { expiresIn: -1 })],
    ["damaged", KEY, jwt.sign({}, KEY).slice(0, -2)],
    ["not a JWT", KEY, "..."],
    ["a text payload", KEY, jwt.sign("text", KEY)],
    ["a null payload", KEY, forge({ alg: "HS256", typ: "JWT" }, "null", KEY)],
    ["a list payload", KEY, forge({ alg: "HS256", typ: "JWT" }, "[]", KEY)],
  ])("%s is a 401", async (_name, key, token) => {
    for (const source of [key, async () => key]) {
      const { status, body, headers } = await ask(validJwt(source), bearer(token));
      expect([status, body, headers["www-authenticate"]]).toEqual([
        401,
        { error: "Token invalid" },
        'Bearer error="invalid_token"',
      ]);
    }
  });
});

describe("rules", () => {
  let ask;
  beforeAll(async () => {
    ask = await harness();
  });

  test("or gives the granting rule's result, or the last refusal; and gives all results", async () => {
    const refuse = (status, ms) => () => pause(ms).then(() => new HttpError(status, "No"));
    for (const some of [or, orS]) {
      expect(
        (
          await ask(
            some(
              () => false,
              async () => "second",
            ),
          )
        ).body.auth,
      ).toBe("second");
      expect((await ask(some(refuse(402, 20), refuse(409, 0)))).status).toBe(409);
    }
    for (const every of [and, andS])
      expect(
        (
          await ask(
            every(
              () => 1,
              async () => 2,
            ),
          )
        ).body.auth,
      ).toEqual([1, 2]);
    expect(
      (
        await ask(
          or(
            () => new Promise(() => {}),
            () => true,
          ),
        )
      ).status,
    ).toBe(200);
  });

  test("a crash is logged once, whether or not another alternative grants", async () => {
    for (const some of [or, orS]) {
      expect([(await ask(some(crash, anybody))).status, ask.logged.length]).toEqual([200, 1]);
      expect([(await ask(some(crash, () => false))).status, ask.logged.length]).toEqual([500, 1]);
    }
  });

  test("the same orS decides the same a hundred times", async () => {
    const rule = orS(
      () => false,
      (req) => req.ok,
    );
    for (let count = 0; count < 100; count++) {
      await expect(rule({ ok: true })).resolves.toBe(true);
      await expect(rule({ ok: false })).rejects.toMatchObject({ status: 403 });
    }
  });

  test("any tree decides as its truth table", async () => {
    const outcomes = {
      grant: [() => true, () => undefined],
      refuse: [() => false, () => new HttpError(403, "No"), p.rejectAccess],
      crash: [crash],
    };
    const leaves = Object.entries(outcomes).flatMap(([verdict, rules]) =>
      rules.flatMap((rule) => [
        { verdict, rule },
        { verdict, rule: async () => rule() },
      ]),
    );
    const combine = ([name, parts]) => {
      const verdicts = parts.map(({ verdict }) => verdict);
      const first = (...order) => order.find((verdict) => verdicts.includes(verdict));
      const verdict =
        name === "andS"
          ? (verdicts.find((one) => one !== "grant") ?? "grant")
          : name === "and"
            ? first("crash", "refuse", "grant")
            : first("grant", "crash", "refuse");
      return { verdict, rule: p[name](...parts.map(({ rule }) => rule)) };
    };
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), {
        weight: 3,
        arbitrary: fc
          .tuple(
            fc.constantFrom("and", "andS", "or", "orS"),
            fc.array(tie("tree"), { minLength: 1, maxLength: 3 }),
          )
          .map(combine),
      }),
    }));
    await fc.assert(
      fc.asyncProperty(tree, async ({ verdict, rule }) => {
        expect((await ask(rule)).status).toBe({ grant: 200, refuse: 403, crash: 500 }[verdict]);
      }),
      runs(300),
    );
  });

  test.each([
    ["a PEM", pem, rsa.privateKey, "RS256"],
    ["a PEM from an environment variable", pem.replaceAll("\n", "\\n"), rsa.privateKey, "PS256"],
    ["a KeyObject", ec.publicKey, ec.privateKey, "ES256"],
    ["a secret KeyObject", createSecretKey(Buffer.from(KEY)), KEY, "HS512"],
    ["a look-up", async (kid) => ({ one: pem })[kid], rsa.privateKey, "RS256"],
  ])("%s verifies", async (_name, key, signingKey, algorithm) => {
    expect(
      (await ask(validJwt(key), bearer(jwt.sign({}, signingKey, { algorithm, keyid: "one" }))))
        .status,
    ).toBe(200);
  });

  test("a look-up that finds nothing is a 401, and one that crashes a 500", async () => {
    expect([
      (
        await ask(
          validJwt(() => undefined),
          good,
        )
      ).status,
      (await ask(validJwt(crash), good)).status,
    ]).toEqual([401, 500]);
  });

  test.each([
    [{ issuer: "us" }, { iss: "us" }, { iss: "them" }],
    [{ audience: ["a", "b"] }, { aud: "b" }, {}],
    [{ clockTolerance: 3600 }, { exp: Math.floor(Date.now() / 1000) - 5 }, { exp: 1 }],
    [{ claims: obj({ id: int() }) }, { id: 1 }, { id: "1" }],
  ])("option %# is enforced", async (options, accepted, refused) => {
    expect((await ask(validJwt(KEY, options), bearer(jwt.sign(accepted, KEY)))).status).toBe(200);
    expect((await ask(validJwt(KEY, options), bearer(jwt.sign(refused, KEY)))).status).toBe(401);
  });

  test("a look-up that finds nobody refuses", async () => {
    const basic = (pair) => bearer(Buffer.from(pair).toString("base64"), "Basic");
    const login = p.basicAuth((user, password) => (password === "ä:b" ? user : undefined));
    const apiKey = p.bearerAuth((token) => ({ k: "me" })[token]);
    expect([
      (await ask(login, basic("zoë:ä:b"))).body.auth,
      (await ask(apiKey, bearer("k"))).body.auth,
    ]).toEqual(["zoë", "me"]);
    const refusals = [
      [login, basic("a:b")],
      [login],
      [apiKey, bearer("x")],
      [apiKey],
      [(req) => p.bearerAuth(req)],
      [p.prepareAnd(() => undefined)(anybody)],
    ];
    const statuses = [];
    for (const [rule, request] of refusals) statuses.push((await ask(rule, request)).status);
    expect(statuses).toEqual([401, 401, 401, 401, 401, 403]);
  });

  test.each([
    [() => and(), "at least one rule"],
    [() => orS(), "at least one rule"],
    [() => or(anybody, undefined), "Argument 2 of or() must be a function"],
    [() => jwtAnd(""), "missing or empty"],
    [() => validJwt(undefined), "missing or empty"],
    [() => validJwt(pem, { algorithms: ["HS256"] }), "None of the JWT algorithms"],
    [() => validJwt(KEY, { algorithms: ["none"] }), "None of the JWT algorithms"],
    [() => validJwt(KEY, { audience: undefined }), "audience is empty"],
    [() => validJwt(KEY, { isuer: "us" }), 'no JWT option "isuer"'],
    [() => validJwt(KEY, { issuer: "" }), "issuer is empty"],
    [() => prepare({ hasAccess: jwtAnd(KEY) }, () => 1), "Write jwtAnd(key)(rule)"],
    [() => prepare({ hasAccess: validJwt }, () => 1), "Write validJwt(key)"],
  ])("wrong rule %# throws at set-up", (declare, message) => {
    expect(declare).toThrow(message);
  });
});
