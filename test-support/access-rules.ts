import * as p from "@prepkit/prep";
import jwt from "jsonwebtoken";
import { serve } from "./servers";

const { accessFn, and, andS, anybody, or, orS } = p;
export const KEY = "a key for tests";
export const good = { headers: { authorization: `Bearer ${jwt.sign({ sub: "1" }, KEY)}` } };

export let call;
let count = 0;
beforeAll(async () => {
  call = await serve(() => {});
});

/** Adds a route with these options to a shared app, and calls it. */
export function ask(options, request, handler = (_req, _res, auth) => ({ auth })) {
  const path = `/r${count++}`;
  call.app.all(path, p.prepare({ logError() {}, ...options }, handler));
  return call(path, request);
}

/** The rule alone, and inside each way of combining rules. */
export const atEveryDepth = (rule) => [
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
