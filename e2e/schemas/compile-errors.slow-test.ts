import { scratch, typeErrors } from "../../test-support/typescript";

const HEAD = `
import * as p from "@prepkit/prep";
import { array, date, enumOf, int, obj, objValues, oneOf, string, value } from "@prepkit/types";
const user = obj({ id: int(), name: string(), pets: array(obj({ born: date() })).optional() });
const open = { hasAccess: p.anybody };
const missing = p.httpErrorSchema(404, "Not found");
const own = p.createPrepare({ strictAccess: true, hasAccess: p.validJwt("key"), returns: [missing] });
import type { NextFunction, Request, RequestHandler, Response } from "express";
declare const controller: RequestHandler;
declare const maybe: () => boolean | undefined;
`;
const route = (returns, handler) => `p.prepare({ ...open, returns: [${returns}] }, ${handler})`;
const UNCLEAR = "This rule can return undefined";

const MISTAKES = [
  [route("user", '() => ({ id: "1", name: "" })'), "result.id must be a number, and can be"],
  [route("user, missing", "async () => { return { id: 1 }; }"), "result.name is missing"],
  [
    route("array(user), missing", 'async (_req) => [{ id: 1, name: "", pets: [{ born: 1 }] }]'),
    "result[].pets[].born must be a Date",
  ],
  [
    route("user", "() => ({ id: 1, name: Math.random() ? String(1) : null })"),
    "result.name must be a string, and can be null",
  ],
  [route('obj({ role: enumOf(["a", "b"]) })', '() => ({ role: "c" })'), "result.role must be one"],
  [route("objValues(int())", '() => ({ a: "" })'), "result.* must be a number"],
  [
    route(
      'oneOf(obj({ is: value("a"), a: int() }), obj({ is: value("b"), b: int() }))',
      '() => ({ is: "b", b: "" })',
    ),
    /<"result.b must be a number[^"]*", /,
  ],
  [route("user", "() => {}"), "result can be undefined"],
  [route("user", '(_req, res) => res.json({ id: 1, name: "" })'), "in place of res.json"],
  [route("obj({ id: int() })", "() => ({ id: Promise.resolve(1) })"), "can be a Promise"],
  [route("p.httpCodeSchema(201, int())", "() => 1"), "return new HttpCode(201, value)"],
  [route("user, missing", '() => new p.HttpError(404, "Gone")'), "the error 404 'Gone'"],
  [route("user", 'async () => new p.HttpError(409, "Taken")'), "the error 409 'Taken'"],
  [route("obj({ name: string() })", '() => new p.HttpError(409, "Taken")'), "the error 409"],
  [route("string(), missing", '() => new p.HttpError(409, "Taken")'), "the error 409"],
  [
    route(
      'p.httpErrorSchema(409, "Short", obj({ left: int() }))',
      '() => new p.HttpError(409, "Short")',
    ),
    "needs its data",
  ],
  [
    route("p.httpCodeSchema(201, user)", "() => new p.HttpCode(201, { id: 1 })"),
    "body.name is missing",
  ],
  [route("user", "() => new p.HttpCode(204)"), "the status 204"],
  [route("user", "() => new p.DontRespond()"), "httpDontRespondSchema"],
  [
    "own({ receives: { body: user }, returns: [user] }, ({ body }) => ({ ...body, id: body.name }))",
    "result.id must be a number",
  ],
  [route("user", "controller"), "wrap it in fromHandler()"],
  ["p.prepare(open, controller)", "wrap it in fromHandler()"],
  ["own({}, async (_req: Request, _res: Response, next: NextFunction) => next())", "fromHandler()"],
  [route("user", "async (_req: Request, res: Response) => { res.json({}); }"), "fromHandler()"],
  [route("user", '() => ({ id: { toJSON: () => "1" }, name: "" })'), "result.id must be a number"],
  [route("user", "() => ({ id: { toJSON: () => 1 } })"), /<"result.name is missing", /],
  ["p.prepare({ hasAccess: maybe }, () => 1)", UNCLEAR],
  [
    "p.prepare({ receives: { body: user }, hasAccess: async (req) => req.body && maybe() }, () => 1)",
    UNCLEAR,
  ],
  ["p.or(maybe, p.anybody)", UNCLEAR],
  ['p.prepare({ hasAccess: p.jwtAnd("key")((_req, token) => token.admin) }, () => 1)', UNCLEAR],
  ["p.accessFn({ fn: maybe })", UNCLEAR],
];

const names = MISTAKES.map((_, index) => `${index}.ts`);
const files = Object.fromEntries(MISTAKES.map(([code], index) => [names[index], HEAD + code]));
const errors = typeErrors(scratch(files), names, { types: ["node"] });

test.each(MISTAKES.map(([code, cause], index) => [code, cause, names[index]]))(
  "the cause of %s is in the first three lines",
  (_code, cause, name) => {
    const own = errors.filter((error) => error.startsWith(`/${name}:`));
    expect(own).toHaveLength(1);
    // The last line is the source's.
    const lines = own[0].split("\n").slice(0, -1);
    expect(lines.slice(0, 3).join("\n").slice(0, 700)).toMatch(cause);
    expect(own[0]).not.toContain("~outcome");
  },
);

test("a generic handler, and the schemas of @apparts/types, compile", () => {
  const source = `${HEAD}
    import * as old from "../../../packages/prep/node_modules/@apparts/types";
    const count = old.obj({ n: old.int() });
    p.prepare({ hasAccess: p.freeAccess, receives: { body: count }, returns: [count] }, ({ body }) => ({ n: body.n + 1 }));
    // @ts-expect-error n is a number
    p.prepare({ ...open, returns: [count] }, () => ({ n: "" }));
    export const serve = <T extends { id: number; name: string }>(load: () => Promise<T>) =>
      p.prepare({ ...open, returns: [user, missing] }, async () => await load());`;
  expect(typeErrors(scratch({ "a.ts": source }), ["a.ts"], { types: ["node"] })).toEqual([]);
});
