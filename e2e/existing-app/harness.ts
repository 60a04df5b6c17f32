import { anybody, createPrepare, createServer, fromHandler } from "@prepkit/prep";
import { listen } from "../../test-support/servers";

/** An app with an error middleware of its own, and the lines that its endpoints log. */
export async function existingApp(express, addRoutes, defaults = {}) {
  const [errors, lines] = [[], []];
  const prepare = createPrepare({
    hasAccess: anybody,
    logError: (_line, _req, _res, error) => errors.push(error.message),
    ...defaults,
    ...(defaults.observe && { observe: (line) => lines.push(line) }),
  });
  const app = express();
  addRoutes(app, (options, ...handlers) => prepare(options, fromHandler(...handlers)), prepare);
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters
  app.use((error, _req, res, _next) =>
    res.status(error.status ?? 500).json({ message: error.message, stack: "at secret" }),
  );
  return Object.assign(await listen(createServer(app)), { app, errors, lines });
}

export const echo = (req, res) =>
  res.json({ params: req.params, query: req.query, body: req.body });

export const form = (body) => ({
  body,
  headers: { "content-type": "application/x-www-form-urlencoded" },
});
