import { scratch, typeErrors } from "../../test-support/typescript";

test("a library can export schemas, rules and endpoints with declarations on", () => {
  const folder = scratch({
    "main.ts": `
      import { accessFn, createPrepare, httpCodeSchema, httpErrorSchema, jwtAnd, or, useChecks, validJwt } from "@prepkit/prep";
      import { array, date, int, obj, oneOf, tuple } from "@prepkit/types";
      export const user = obj({ id: int(), at: date().optional() });
      export const schemas = [array(user), user.partial(), user.pick(["id"]).extend({ a: oneOf(user, tuple(user)) }), user.transform((one) => one)] as const;
      export const responses = [httpErrorSchema(404, "No"), httpCodeSchema(201, user)];
      export const loggedIn = jwtAnd("key", { claims: user });
      export const rules = [or(validJwt("key"), accessFn({ fn: ({ params }) => params.id === 1 })), loggedIn((_req, token) => token.id > 0)];
      export const prepare = createPrepare({ hasAccess: validJwt("key") });
      export const endpoint = prepare({ returns: [user] }, () => ({ id: 1 }));
      export const checks = useChecks({ endpoint });`,
  });
  expect(typeErrors(folder, ["main.ts"], { types: ["node"] })).toEqual([]);
});

test("an app compiles with the types of Express 4", () => {
  const folder = scratch({
    "main.ts": `
      import { createServer, errorHandler, prepare, serveDocs } from "@prepkit/prep";
      import express, { type ErrorRequestHandler } from "types-express4";
      const app = express().get("/", prepare({ strictAccess: true, hasAccess: (req) => req.ip }, () => 1));
      serveDocs(app);
      const last: ErrorRequestHandler = errorHandler({ logError: (line, req) => [line, req.path] });
      createServer(app.use(errorHandler(), last));`,
  });
  expect(typeErrors(folder, ["main.ts"], { types: ["node"] })).toEqual([]);
});
