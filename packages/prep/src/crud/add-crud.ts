import type { Fields } from "@prepkit/types";
import { mapValues, nodeOf, ownValue, schemaFor, type Node } from "@prepkit/types/internal";
import { pascalCase } from "@prepkit/types/internal/api";
import type { Request } from "express";
import type { Transaction } from "kysely";
import type { JwtKeyLookup } from "../serve/access/jwt";
import type { JwtKey } from "../serve/access/jwt-keys";
import type { AllClear, CheckedRequest, Claims } from "../serve/access/types";
import { HOLDS_RESOURCES } from "../serve/endpoint/defaults";
import type { Endpoint } from "../serve/endpoint/options";
import type { Settings } from "../serve/endpoint/settings";
import { planOfEndpoint, type EndpointPlan } from "../serve/endpoint/plan";
import type { Idempotency } from "../serve/limits/idempotency";
import type { RateLimit } from "../serve/limits/rate-limit";
import type { Resources } from "../serve/resources/types";
import { createEndpoint } from "../serve/endpoint/prepare";
import { assertChecks, checkedElsewhere, type ChecksOf } from "../serve/option-rules";
import { TableCache, type Database as AnyDatabase } from "./catalogue";
import { recordUse } from "./check-model";
import { handlerFor, joinedTransaction, type CrudContext } from "./handler";
import { assertDerivedJoin } from "./items";
import { layoutOf, pathNode } from "./layout";
import type { InferRow, Model } from "./model";
import { operationsOf } from "./operations";
import { accessRuleOf, type CrudRoute, type CrudRouteOptions } from "./route-access";
import type { Method, RouteName } from "./route-names";

type CrudRoutes = Partial<Record<RouteName, CrudRoute>>;
type RuleOf<Route> = Route extends { hasAccess: infer Rule } ? Rule : never;

/** What `onWrite` gets. */
export interface WriteEvent<Stored, Database, Auth> {
  /** What was done to the row. */
  readonly action: "create" | "update" | "delete";
  /** The whole row, private fields included. */
  readonly row: Stored;
  /** The write's own transaction. A throw undoes the write. */
  readonly trx: Transaction<Database>;
  /** The checked request. */
  readonly req: CheckedRequest;
  /** The result of the route's access rule. */
  readonly auth: Auth;
}

/** The options of `addCrud`. */
export interface CrudOptions<
  F extends Fields,
  Database,
  Routes extends CrudRoutes,
  Auth = Claims,
> extends Omit<Settings, "title" | "description" | "name" | "tool"> {
  /**
   * The base path. Each path parameter restricts every query to the rows whose field of that name
   * has its value.
   */
  prefix: string;
  /** The app or the router that gets the routes. */
  app: Record<Method, (path: string, handler: Endpoint) => unknown>;
  /** The table and its schema, from `defineModel`. */
  model: Model<F, Database>;
  /** Only the routes that are listed are made. */
  routes: Routes;
  /** Puts every route behind a JWT. */
  webtokenkey?: JwtKey | JwtKeyLookup;
  /** The caller's permissions, for fields marked with `permission()`. */
  permissions?: (
    auth: Auth,
    req: CheckedRequest,
  ) => readonly string[] | PromiseLike<readonly string[]>;
  /** The routes' resources. Their queries run in the `transaction` among them. */
  use?: Resources;
  /** Answers 429 to a caller who is over the limit. The routes share one count. */
  rateLimit?: RateLimit<(req: Request, auth: Auth) => unknown> | false;
  /** It applies to the routes that write. */
  idempotency?: Idempotency | false;
  /** The most rows in a page, and ids in a path. 200 by default. */
  maxLimit?: number;
  /** Runs for each written row, before the write is committed. */
  onWrite?: (event: WriteEvent<InferRow<Model<F>>, Database, Auth>) => unknown;
}

type AnyOptions = Omit<CrudOptions<Fields, unknown, CrudRoutes, unknown>, "routes"> & {
  routes: Partial<Record<string, CrudRoute>>;
};

const ROUTE_OPTIONS: ChecksOf<CrudRouteOptions> = {
  hasAccess: checkedElsewhere,
  access: checkedElsewhere,
  title: checkedElsewhere,
  description: checkedElsewhere,
  name: checkedElsewhere,
  tool: checkedElsewhere,
  total: checkedElsewhere,
};

function addRoutes(options: AnyOptions): Record<string, Endpoint> {
  const { prefix, app, model, routes, webtokenkey, maxLimit = 200, onWrite, ...settings } = options;
  if (!Number.isInteger(maxLimit) || maxLimit < 1)
    throw new TypeError("maxLimit must be a whole number above zero.");
  // Each route sets these options itself, so a shared value would be silently ignored.
  const replaced = ["hasAccess", "receives", "returns"].find((name) => name in settings);
  if (replaced)
    throw new TypeError(
      `There is no option "${replaced}" for all routes. Each route takes its own hasAccess.`,
    );
  if ("tool" in settings)
    throw new TypeError("Each route takes its own tool, so that none is offered by accident.");
  const layout = layoutOf(model, prefix);
  const noun = model.table.replace(/^.*\./, "");
  const operations = operationsOf(layout, nodeOf(model.schema).name ?? pascalCase(noun), maxLimit);
  // Cast: at run time the model describes the table, so the database's static type is not needed.
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- the compiler refuses it without
  const [db, { table }] = [model.db as unknown as AnyDatabase, model];
  const tables = new TableCache(
    db,
    table,
    layout.stored.map(({ name }) => name),
  );
  const resource: CrudContext = {
    db,
    table,
    layout,
    tables,
    onWrite: onWrite as CrudContext["onWrite"],
  };
  recordUse(model, layout, Object.hasOwn(routes, "post"));
  // `webtokenkey: undefined` usually means a missing setting, so it must not leave the routes
  // public.
  const key = Object.hasOwn(options, "webtokenkey") ? { value: webtokenkey as JwtKey } : undefined;
  return mapValues(routes, (given = {}, routeName) => {
    const route: CrudRouteOptions = typeof given === "function" ? { access: given } : given;
    assertChecks(route, ROUTE_OPTIONS, "route option");
    if (route.total !== undefined && (routeName !== "get" || typeof route.total !== "boolean"))
      throw new TypeError("total is true or false, and belongs to the route get.");
    const operation = ownValue(operations, routeName)?.(route);
    if (!operation)
      throw new TypeError(
        `There is no route "${routeName}". The routes are ${Object.keys(operations).join(", ")}.`,
      );
    const { title = `${operation.verb} ${noun}`, description, name, tool } = route;
    const keys = Object.fromEntries([
      ...[...layout.scope].map(([parameter, column]) => [parameter, pathNode(column)] as const),
      ...(operation.parameter ? [operation.parameter] : []),
    ]);
    const receives = mapValues<Node, unknown>(
      { ...operation.receives, params: { type: "object", keys } },
      schemaFor,
    );
    const declaration = {
      ...settings,
      idempotency: operation.action && settings.idempotency,
      title,
      description,
      name,
      tool,
      receives,
      returns: operation.returns,
      hasAccess: accessRuleOf(route, key),
      [HOLDS_RESOURCES]: true as const,
    };
    const endpoint = createEndpoint(declaration, handlerFor(operation, resource));
    if (joinedTransaction((planOfEndpoint(endpoint) as EndpointPlan).resources, db))
      assertDerivedJoin(layout);
    app[operation.method](
      operation.parameter ? `${prefix.replace(/\/$/, "")}/:${operation.parameter[0]}` : prefix,
      endpoint,
    );
    return endpoint;
  });
}

/**
 * Adds prepared endpoints for a model, and returns them by route, ready for `useChecks`.
 * @example
 * addCrud({ prefix: "/v/1/tag", app, model: tags, routes: { get: { hasAccess: anybody }, post: { hasAccess: validJwt(key) } } });
 */
export function addCrud<
  F extends Fields,
  Database,
  Routes extends CrudRoutes,
  Auth = Claims,
  Strict extends boolean = boolean,
>(
  this: [Strict] extends [true] ? unknown : AllClear<[RuleOf<Routes[keyof Routes]>]>,
  options: CrudOptions<F, Database, Routes, Auth> & {
    /** With `true`, a rule grants only by a truthy result. */
    strictAccess?: Strict;
  },
): Record<keyof Routes, Endpoint> {
  try {
    // Cast: at run time the model's schema describes the rows, so their static types are not
    // needed.
    return addRoutes(options as unknown as AnyOptions) as Record<keyof Routes, Endpoint>;
  } catch (error) {
    throw error instanceof TypeError
      ? new TypeError(`addCrud(${JSON.stringify(options.prefix)}): ${error.message}`, {
          cause: error,
        })
      : error;
  }
}
