import { anybody, prepare, serveDocs } from "@prepkit/prep";
import { serve } from "./servers";

const description = "| a |\n| --: |\n| b |";

export function serveUnder(policy, { header = "Content-Security-Policy", ...options } = {}) {
  return serve((app) => {
    app.use(
      (_req, res, next) => (
        res.set({ [header]: policy, "Access-Control-Allow-Origin": "*" }),
        next()
      ),
    );
    app.get(
      "/ping",
      prepare({ hasAccess: anybody, description }, () => "pong"),
    );
    serveDocs(app, options);
  });
}
