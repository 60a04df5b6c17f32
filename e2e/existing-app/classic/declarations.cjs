const { anybody, createPrepare, fromMiddleware, httpCodeSchema } = require("@prepkit/prep");
const { array, int, obj, string } = require("@prepkit/types");
const { auth } = require("./middleware.cjs");

const failure = obj({ code: int(), message: string() });
const [invalid, missing] = [400, 404].map((status) => httpCodeSchema(status, failure));
const book = obj({ id: int(), title: string(), year: int(), addedBy: string() }).name("Book");
const [params, body] = [obj({ bookId: int() }), book.pick(["title", "year"])];

const scheme = { type: "http", scheme: "bearer" };
const loggedIn = fromMiddleware(auth(), { scheme });
const editor = fromMiddleware(auth("edit"), { scheme, description: "may edit" });

exports.prepare = createPrepare({
  strictAccess: true,
  observe: process.env.ENFORCE === undefined,
  accepts: ["json", "form"],
  returns: [invalid],
});

exports.declared = {
  list: {
    hasAccess: anybody,
    receives: { query: obj({ limit: int().optional() }) },
    returns: [obj({ results: array(book) })],
  },
  create: { hasAccess: loggedIn, receives: { body }, returns: [httpCodeSchema(201, book)] },
  get: { hasAccess: anybody, receives: { params }, returns: [book, missing] },
  update: {
    hasAccess: editor,
    receives: { params, body: body.partial() },
    returns: [book, missing],
  },
  remove: { hasAccess: editor, receives: { params }, returns: [httpCodeSchema(204), missing] },
};
