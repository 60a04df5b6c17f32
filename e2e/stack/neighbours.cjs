// Other people's packages, each set up as its manual says. `seen` collects what they record.
const seen = [];

/**
 * load(): runs before Express is loaded. use(app), last(app): add middleware before and after the routes.
 * context(req): what a handler can see of the package. host(app): gives a server that runs the app.
 */
const neighbours = {
  none: {},
  cors: { use: (app) => app.use(require("cors")({ origin: true, credentials: true })) },
  helmet: { use: (app) => app.use(require("helmet")()) },
  compression: { use: (app) => app.use(require("compression")({ threshold: 0 })) },
  "cookie-parser": {
    use: (app) => app.use(require("cookie-parser")("key")),
    context: (req) => req.cookies.theme,
  },
  "express-session": {
    use: (app) =>
      app.use(
        require("express-session")({ secret: "key", resave: false, saveUninitialized: false }),
      ),
    context: (req) => (req.session.visits = (req.session.visits ?? 0) + 1),
  },
  passport: {
    use(app) {
      const passport = new (require("passport").Passport)();
      const { Strategy } = require("passport-local");
      passport.use(
        new Strategy((name, password, done) => done(null, password === "pw" && { name })),
      );
      passport.serializeUser((user, done) => done(null, user));
      passport.deserializeUser((user, done) => done(null, user));
      neighbours["express-session"].use(app);
      app.use(passport.session());
      app.set("passport", passport);
    },
    context: (req) => req.user?.name,
  },
  "express-rate-limit": {
    use: (app) => app.use(require("express-rate-limit").rateLimit({ limit: 1000 })),
    context: (req) => req.rateLimit.remaining,
  },
  "pino-http": {
    use(app) {
      const write = (line) => {
        const { msg, req, res } = JSON.parse(line);
        seen.push(`pino: ${msg} ${req.method} ${req.url} ${res?.statusCode}`);
      };
      app.use(require("pino-http").pinoHttp({}, { write }));
    },
    context: (req) => (req.log.info("in the handler"), req.id),
  },
  "express-async-errors": {
    only: 4,
    load() {
      // It asks for "express/lib/...", and Express 4 is installed here under another name.
      const Module = require("node:module");
      const resolve = Module._resolveFilename;
      Module._resolveFilename = (name, ...rest) =>
        resolve(
          name.startsWith("express/") ? require.resolve(name.replace("/", "4/")) : name,
          ...rest,
        );
      require("express-async-errors");
    },
  },
  opentelemetry: {
    load() {
      const { NodeTracerProvider, SimpleSpanProcessor } = require("@opentelemetry/sdk-trace-node");
      const { ExpressInstrumentation } = require("@opentelemetry/instrumentation-express");
      const { HttpInstrumentation } = require("@opentelemetry/instrumentation-http");
      const exporter = {
        export(spans, done) {
          for (const { name, status, events } of spans) {
            const errors = events.map(({ attributes }) => attributes["exception.message"]);
            if (/^[A-Z]|^request handler/.test(name))
              seen.push(`span: ${name} ${status.code} ${errors}`);
          }
          done({ code: 0 });
        },
      };
      new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
      require("@opentelemetry/instrumentation").registerInstrumentations({
        instrumentations: [
          new HttpInstrumentation({ ignoreIncomingRequestHook: ({ url }) => url === "/seen" }),
          new ExpressInstrumentation(),
        ],
      });
    },
    context: () => require("@opentelemetry/api").trace.getActiveSpan()?.name,
  },
  sentry: {
    load() {
      const send = async ([, items]) => {
        for (const [{ type }, { exception, tags }] of items)
          if (type === "event") seen.push(`sentry: ${exception.values[0].value} ${tags.path}`);
        return {};
      };
      require("@sentry/node").init({
        dsn: "http://key@127.0.0.1:1/1",
        transport: () => ({ send, flush: async () => true }),
        // The plain and the prepared crash are alike on purpose.
        integrations: (all) => all.filter(({ name }) => name !== "Dedupe"),
      });
    },
    use: (app) =>
      app.use((req, _res, next) => {
        require("@sentry/node").getIsolationScope().setTag("path", req.path);
        next();
      }),
    last: (app) => require("@sentry/node").setupExpressErrorHandler(app),
    context: () => require("@sentry/node").getIsolationScope().getScopeData().tags.path,
  },
  "serverless-http": {
    host: (app) =>
      behindGateway(require("serverless-http")(app, { binary: ["application/octet-stream"] })),
  },
  "serverless-express": {
    host(app) {
      const binarySettings = { contentTypes: ["application/octet-stream"] };
      return behindGateway(require("@codegenie/serverless-express")({ app, binarySettings }));
    },
  },
  "functions-framework": {
    host(app) {
      const name = `function${Math.random().toString(36).slice(2)}`;
      require("@google-cloud/functions-framework").http(name, app);
      return require("@google-cloud/functions-framework/testing").getTestServer(name);
    },
  },
};

/** A server that calls a Lambda handler with the events of API Gateway's HTTP API. */
function behindGateway(handler) {
  return require("node:http").createServer(async (req, res) => {
    const [rawPath, rawQueryString = ""] = req.url.split("?");
    const body = Buffer.concat(await req.toArray()).toString("base64");
    const event = {
      version: "2.0",
      rawPath,
      rawQueryString,
      headers: req.headers,
      requestContext: { http: { method: req.method, path: rawPath, sourceIp: "127.0.0.1" } },
      ...(body && { body, isBase64Encoded: true }),
    };
    const answer = await handler(event, {});
    res.writeHead(answer.statusCode, { ...answer.headers, "set-cookie": answer.cookies ?? [] });
    res.end(Buffer.from(answer.body, answer.isBase64Encoded ? "base64" : "utf8"));
  });
}

module.exports = { neighbours, seen };
