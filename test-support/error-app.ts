import { createClient } from "@prepkit/api-client";
import * as p from "@prepkit/prep";
import { array, date, int, obj, string } from "@prepkit/types";
import jwt from "jsonwebtoken";
import { serve } from "./servers";

const { anybody, HttpError, httpErrorSchema, prepare } = p;
export const KEY = "a key for tests";
export const token = jwt.sign({}, KEY);
export const headers = { authorization: `Token ${token}` };
export const stock = obj({ left: int(), next: date().optional() }).name("Stock");
export const outOfStock = new HttpError(409, "Out of stock");

export const envelope = {
  schema: obj({ errors: array(string()), left: int().optional() }),
  encode: ({ error, description, issues = [], data }) => ({
    errors: [
      error,
      ...(issues.length > 0
        ? issues.map(({ path }) => path.join("."))
        : [description ?? []].flat()),
    ],
    left: data?.left,
    internal: "never sent",
  }),
  invalidStatus: 422,
  textAt: ["errors", 0],
};

export const RESULTS = [
  () => "ordered",
  () => outOfStock.with({ left: 2, next: new Date(0), cost: 5 }),
  () => new HttpError(409, "Closed"),
  () => Promise.reject(new Error("The database is down")),
  () => outOfStock,
  () => new HttpError(409, "Closed").with({ cost: 5 }),
];

export async function shop(errorFormat, setup) {
  const logs = [];
  const options = { errorFormat, logError: (line) => logs.push(line) };
  const order = prepare(
    {
      ...options,
      hasAccess: p.validJwt(KEY, { from: { scheme: "Token" } }),
      receives: { body: obj({ n: int() }) },
      returns: [
        string(),
        httpErrorSchema(409, "Out of stock", stock),
        httpErrorSchema(409, "Closed"),
      ],
      bodyLimit: 100,
    },
    ({ body }) => RESULTS[body.n](),
  );
  const call = await serve(
    (app) => app.post("/order", order).use(p.notFound(app), p.errorHandler(options)),
    setup,
  );
  const ask = (n) => call("/order", { json: { n }, headers });
  return {
    call,
    ask,
    logs,
    order,
    client: createClient({ baseUrl: call.url, token, scheme: "Token" }),
  };
}
export const summary = ({ status, body }) => [status, body];

export const giving = (errorFormat, ...errors) =>
  prepare({ hasAccess: anybody, errorFormat, returns: [string(), ...errors] }, () => "in");
