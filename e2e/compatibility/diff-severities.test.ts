import * as t from "@prepkit/types";
import { url } from "@prepkit/types/formats";
import express from "express";
import * as p from "@prepkit/prep";

const { array, int, obj, string } = t;

const apiOf = (options) =>
  JSON.parse(
    JSON.stringify(
      p.getApi(
        express().post(
          "/a",
          p.prepare({ hasAccess: p.anybody, permissions: () => [], ...options }, () => 1),
        ),
      ),
    ),
  );

/** The worst severity among the changes. */
function verdictOf(before, after) {
  const all = p
    .diffApis(apiOf(before), apiOf(after))
    .map(({ isBreaking, isWarning }) => (isBreaking ? "breaking" : isWarning && "warning"));
  return ["breaking", "warning"].find((one) => all.includes(one)) ?? "compatible";
}

const body = (x) => ({ receives: { body: obj({ x }) } });
const query = (x) => ({ receives: { query: obj({ x }) } });
const jwt = (options) => ({ hasAccess: p.validJwt("key", options) });
const cookie = (...origins) => jwt({ from: { cookie: "token", origins } });
const rule = (description, ...returns) => ({
  hasAccess: p.accessFn({ description, fn: () => true, returns }),
});
const checked = (...messages) =>
  body(messages.reduce((schema, message) => schema.check(() => true, message), string()));
const named = (x) => body(obj({ x }).name("Thing"));
const [A, B] = ["https://a.example", "https://b.example"];
const created = p.httpCodeSchema(201, int());

test.each([
  ["a default changes", body(int().default(1)), body(int().default(2))],
  ["a default changes in a named type", named(int().default(1)), named(int().default(2))],
  ["a default comes", query(int().optional()), query(int().default(2))],
  ["a default goes", query(int().default(2)), query(int().optional())],
  [
    "defaultLimit changes",
    { receives: { query: t.pageQuery() } },
    { receives: { query: t.pageQuery({ defaultLimit: 20 }) } },
  ],
  ["a list's items may have commas", query(array(t.uuid())), query(array(string()))],
  ["a list's items are cleaned", query(array(t.uuid())), query(array(t.uuid().trim()))],
  [
    "a rule's error has another status",
    rule("owns it", p.httpErrorSchema(403, "No")),
    rule("owns it", p.httpErrorSchema(404, "No")),
  ],
  [
    "a permission loses omit",
    body(int().permission("a", { omit: true })),
    body(int().permission("a")),
  ],
  [
    "a JWT's algorithms narrow",
    jwt({ algorithms: ["HS256", "HS512"] }),
    jwt({ algorithms: ["HS256"] }),
  ],
  ["a cookie's origins narrow", cookie(A, B), cookie(A)],
  ["a cookie's origins go", cookie(A), cookie()],
  ["a second check comes", checked(undefined), checked(undefined, undefined)],
  ["a success status goes", { returns: [int(), created] }, { returns: [int()] }],
  [
    "a download's type goes",
    { returns: [p.httpFileSchema("text/csv"), p.httpFileSchema("application/pdf")] },
    { returns: [p.httpFileSchema("text/csv")] },
  ],
  ["a URL's protocols narrow", body(url()), body(url({ protocols: ["https"] }))],
  ["gt(0) becomes min(1) on a fraction", body(t.float().gt(0)), body(t.float().min(1))],
  ["a required body comes", {}, body(int())],
])("it breaks when %s", (_name, before, after) => {
  expect(verdictOf(before, after)).toBe("breaking");
});

test.each([
  ["a check's message is reworded", checked("Too odd"), checked("Must be even")],
  ["a rule is reworded", rule("owns it"), rule("is its owner")],
  [
    "a rule behind a log-in is reworded",
    { hasAccess: p.jwtAnd("key")(rule("a").hasAccess) },
    { hasAccess: p.jwtAnd("key")(rule("b").hasAccess) },
  ],
  ["a default is now computed", body(int().default(1)), body(int().default(() => 1))],
  ["a JWT's algorithms are first listed", jwt({}), jwt({ algorithms: ["HS256"] })],
  ["a text is now cleaned", body(string()), body(string().toLowerCase())],
])("it warns when %s", (_name, before, after) => {
  expect(verdictOf(before, after)).toBe("warning");
});

test.each([
  ["a required field gets a default", body(int()), body(int().default(1))],
  [
    "a response's default changes",
    { returns: [obj({ x: int().default(1) })] },
    { returns: [obj({ x: int().default(2) })] },
  ],
  ["a JSON list's items may have commas", body(array(t.uuid())), body(array(string()))],
  ["an optional body comes", {}, { receives: { body: obj({ x: int() }).optional() } }],
  ["a body of optional fields comes", {}, body(int().optional())],
  [
    "a header's name changes case",
    { receives: { headers: obj({ "x-a": int() }) } },
    { receives: { headers: obj({ "X-A": int() }) } },
  ],
  [
    "a response header's name changes case",
    ...["etag", "ETag"].map((name) => ({
      returns: [p.httpCodeSchema(200, int(), { headers: obj({ [name]: string() }) })],
    })),
  ],
  ["gt(0) becomes min(1)", body(int().gt(0)), body(int().min(1))],
  ["max(9) becomes lt(10)", body(int().max(9)), body(int().lt(10))],
  ["a URL's protocols widen", body(url({ protocols: ["https"] })), body(url())],
  [
    "an API key's header changes case",
    ...["X-Key", "x-key"].map((header) => ({ hasAccess: p.apiKeyAuth({ header }, () => 1) })),
  ],
  ["a UUID becomes a text that it fits", body(t.uuid()), body(string().min(1).max(100))],
  [
    "a tag's options become branches",
    body(obj({ tag: t.enumOf(["a", "b"]) })),
    body(t.oneOf(obj({ tag: t.value("a") }), obj({ tag: t.value("b") }))),
  ],
  ["a check goes", checked("a", "b"), checked("b")],
  ["a cookie's origins widen", cookie(A), cookie(B, A)],
  [
    "a JWT's algorithms widen",
    jwt({ algorithms: ["HS256"] }),
    jwt({ algorithms: ["HS256", "HS512"] }),
  ],
  ["an error goes", { returns: [int(), p.httpErrorSchema(404, "No")] }, { returns: [int()] }],
])("it passes when %s", (_name, before, after) => {
  expect(verdictOf(before, after)).toBe("compatible");
});
