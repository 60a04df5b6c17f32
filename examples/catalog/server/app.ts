import { join } from "node:path";
import {
  accessFn,
  errorHandler,
  HttpError,
  jwtAnd,
  section,
  serveDocs,
  validJwt,
  type Endpoint,
} from "@prepkit/prep";
import { addCrud, defineModel, type Model } from "@prepkit/prep/crud";
import type { Fields } from "@prepkit/types";
import express, { type Express } from "express";
import { rateLimit } from "express-rate-limit";
import helmet from "helmet";
import { media, tag } from "./catalog";
import type { Database, Tables } from "./database";
import { claims, sessionEndpoints, type Caller } from "./sessions";
import { execution, recordTagEvent, subscription } from "./subscriptions";

export interface AppOptions {
  db: Database;
  key: string;
  tokenSeconds?: number;
}

const isSelf = accessFn({
  description: "is that user",
  fn: ({ params }: { params: { userId: number } }, caller: Caller) =>
    params.userId === caller.userId,
});

const allRoutes = (hasAccess: CallableFunction) => ({
  get: { hasAccess },
  getByIds: { hasAccess },
  post: { hasAccess },
  put: { hasAccess },
  patch: { hasAccess },
  delete: { hasAccess },
});

/** The app, its models, and its endpoints by group for the tests. */
export function createApp({ db, key, tokenSeconds = 300 }: AppOptions): {
  app: Express;
  models: Model<Fields, Tables>[];
  endpoints: Record<string, Record<string, Endpoint>>;
} {
  const app = express();
  const endpoints: Record<string, Record<string, Endpoint>> = {};
  const tags = defineModel({ db, table: "tag", schema: tag });
  const allMedia = defineModel({ db, table: "media", schema: media });
  const subscriptions = defineModel({ db, table: "subscription", schema: subscription });
  const executions = defineModel({ db, table: "execution", schema: execution });
  const [member, owner] = [validJwt(key, { claims }), jwtAnd(key, { claims })(isSelf)];

  // The demo is served over plain HTTP, which this directive would break.
  app.use(helmet({ contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } }));
  app.use(
    "/v/1/login",
    rateLimit({
      windowMs: 60_000,
      limit: 20,
      handler: (_req, _res, next) => next(new HttpError(429, "Too many attempts")),
    }),
  );

  section({
    app,
    title: "Session",
    routes: () => {
      const { login, renew, logout } = (endpoints.session = sessionEndpoints(
        db,
        key,
        tokenSeconds,
      ));
      app.post("/v/1/login", login).post("/v/1/token", renew).post("/v/1/logout", logout);
    },
  });

  section({
    app,
    title: "Catalogue",
    description: "Media, and the tags that sort them. A tag that is in use cannot be deleted.",
    routes: () => {
      endpoints.tag = addCrud({
        prefix: "/v/1/tag",
        app,
        strictAccess: true,
        model: tags,
        routes: allRoutes(member),
        permissions: (caller: Caller) => [caller.role],
        onWrite: ({ trx, action, row }) => recordTagEvent(trx, { action, tagName: row.name }),
      });
      endpoints.media = addCrud({
        prefix: "/v/1/media",
        app,
        strictAccess: true,
        model: allMedia,
        routes: allRoutes(member),
      });
    },
  });

  section({
    app,
    title: "Subscriptions",
    description: "Each change to a tag is matched against them, and each match is recorded.",
    routes: () => {
      endpoints.subscription = addCrud({
        prefix: "/v/1/user/:userId/subscription",
        app,
        strictAccess: true,
        model: subscriptions,
        routes: allRoutes(owner),
      });
      endpoints.execution = addCrud({
        prefix: "/v/1/user/:userId/execution",
        app,
        strictAccess: true,
        model: executions,
        routes: { get: { hasAccess: owner } },
      });
    },
  });

  serveDocs(app, { path: "/docs", title: "Catalog API" });
  app.use(express.static(join(__dirname, "../web/dist")), errorHandler());
  return { app, endpoints, models: [tags, allMedia, subscriptions, executions] };
}
