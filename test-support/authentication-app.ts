import * as p from "@prepkit/prep";
import { string } from "@prepkit/types";
import jwt from "jsonwebtoken";

export const KEY = "a key for tests";
export const token = jwt.sign({ scope: "read" }, KEY);
export const isGood = (key) => key === "k+1";
export const oauth = {
  type: "oauth2",
  flows: { clientCredentials: { tokenUrl: "https://id.test/token", scopes: { read: "Look" } } },
};
export const openId = { type: "openIdConnect", openIdConnectUrl: "https://id.test/configuration" };

export const RULES = {
  token: p.validJwt(KEY, { from: { scheme: "Token" } }),
  cookie: p.validJwt(KEY, { from: { cookie: "jwt" } }),
  header: p.apiKeyAuth({ header: "X-Key" }, isGood),
  query: p.apiKeyAuth({ query: "key" }, isGood),
  basic: p.basicAuth((name, password) => name === "zoë" && password === "a:b"),
  oauth: p.jwtAnd(KEY, { scheme: oauth })(p.or(p.scopes("read"), p.scopes("a", "b"))),
  open: p.jwtAnd(KEY, { scheme: openId })(p.scopes("read")),
  maybe: p.validJwt(KEY, { optional: true }),
};

export function addRoutes(app, rules = RULES) {
  for (const [name, hasAccess] of Object.entries(rules))
    app.get(
      `/${name}`,
      p.prepare({ strictAccess: true, hasAccess, returns: [string()] }, () => "in"),
    );
  return app;
}
