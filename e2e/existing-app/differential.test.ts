import { anybody, createPrepare, createServer, fromHandler, httpCodeSchema } from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { expresses, listen } from "../../test-support/servers";
import { habits } from "./habits";

const user = obj({ id: int(), name: string() });
const logged = [];
const prepare = createPrepare({ hasAccess: anybody, logError: (line) => logged.push(line) });

const ENVELOPES = {
  "no envelope": { schema: user },
  "res.json patched for each request": {
    schema: obj({ data: user }),
    add: (app) =>
      app.use((_req, res, next) => {
        const { json } = res;
        res.json = (data) => json.call(res, { data });
        next();
      }),
  },
  "res.json patched on the app": {
    schema: obj({ data: user }),
    add(app) {
      const { json } = app.response;
      app.response.json = function (data) {
        return json.call(this, { data });
      };
    },
  },
};

/** These write JSON without `res.json`, so an envelope would not be in it. */
const BYPASS_JSON = /indented|as bytes|jsonp|end with JSON|writeHead/;

function appWith(express, wrap, envelope) {
  const app = express().engine("json", (_path, { title }, done) => done(null, `<h1>${title}</h1>`));
  envelope.add?.(app);
  app.use(express.json(), (req, res, next) => {
    Object.assign(req, { user: { id: 3 }, tenant: "acme" });
    res.locals.plan = "free";
    next();
  });
  const router = express.Router({ mergeParams: true });
  const from = (place) => (req, res) => res.headersSent || res.json({ place, query: req.query });
  for (const [index, handler] of Object.values(habits).entries()) {
    router.all(`/${index}/:id`, wrap(handler), from("the same route"));
    router.all(`/${index}/:id`, from("the next route"));
  }
  app.use("/:org", router).use(from("after the router"));
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters
  return app.use((error, _req, res, _next) =>
    res.status(error.status ?? 500).json({ failed: error.code ?? error.message?.slice(0, 9) }),
  );
}

const REQUESTS = [
  ["?callback=show&tag=a&tag=b", {}],
  ["", { method: "HEAD" }],
  ["?page=2", { json: { nickname: "Ada" } }],
];

async function answerOf(call, path, options) {
  const { status, headers, bytes } = await call(path, { ...options, parses: false });
  return { status, headers: { ...headers, date: undefined }, body: bytes.toString("latin1") };
}

describe.each(expresses)("$name", ({ express }) => {
  describe.each([
    ["no envelope", false],
    ["no envelope", true],
    ["res.json patched for each request", false],
    ["res.json patched on the app", false],
  ])("%s, observe: %s", (kind, isObserved) => {
    const envelope = ENVELOPES[kind];
    let plain, wrapped;
    beforeAll(async () => {
      const { schema } = envelope;
      const options = {
        returns: [schema, httpCodeSchema(201, schema)],
        observe: isObserved && ((line) => logged.push(line)),
      };
      const wrap = (handler) => prepare(options, fromHandler(handler));
      plain = await listen(appWith(express, (handler) => handler, envelope));
      wrapped = await listen(createServer(appWith(express, wrap, envelope)));
    });

    const cases = Object.keys(habits)
      .map((name, index) => [name, index])
      .filter(([name]) => !envelope.add || !BYPASS_JSON.test(name));
    test.each(cases)("%s gives the same answer, plain and wrapped", async (_name, index) => {
      for (const [search, options] of REQUESTS) {
        const path = `/acme/${index}/7${search}`;
        const expected = await answerOf(plain, path, options);
        expect(await answerOf(wrapped, path, options)).toEqual(expected);
        const again = { ...options, headers: { "if-none-match": expected.headers.etag ?? '"0"' } };
        expect(await answerOf(wrapped, path, again)).toEqual(await answerOf(plain, path, again));
      }
      expect(logged.splice(0)).toEqual([]);
    });
  });
});
