import type {
  AnyApiDescription,
  ApiDescription,
  ApiDescriptionV2,
  SectionDescription,
} from "@prepkit/types";
import {
  mayBeAbsent,
  ownValue,
  refine,
  resolved,
  vendorsIn,
  withoutUndefined,
  withPresence,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import {
  describeRoutes,
  NameScope,
  parametersOf,
  parsePath,
  type Access,
  type Answer,
  type RouteWith,
} from "@prepkit/types/internal/api";
import { nameOfRoute } from "../serve/endpoint/call-site";
import type { EndpointPlan } from "../serve/endpoint/plan";
import { idempotencyOf } from "../serve/limits/idempotency";
import { describeRateLimit } from "../serve/limits/rate-limit";
import type { Declared } from "../serve/outcomes/declarations";
import { envelopeOf } from "../serve/response/envelope";
import { keepsRoute, keptSections, slugOf, type ApiFilters } from "./filters";
import { findRoutes, type FoundRoute } from "./find-routes";

/** The path's parameters in their order. An undeclared parameter is a string. */
function paramsOf(label: string, path: string, declared: Node | undefined): Node | undefined {
  const parameters = parametersOf(parsePath(path));
  const keys = declared ? (resolved(declared) as NodeOf<"object">).keys : {};
  const unknownKey = Object.keys(keys).find((key) => !parameters.some(({ name }) => name === key));
  if (unknownKey !== undefined) {
    const known = parameters.map(({ name }) => `"${name}"`).join(", ") || "none";
    throw new TypeError(
      `${label}: receives.params declares "${unknownKey}", which the path does not have. Its parameters are: ${known}.`,
    );
  }
  const fields = parameters.map(({ name, isOptional }): [string, Node] => {
    const field =
      ownValue(keys, name) ?? refine({ type: "string" }, { optional: isOptional || undefined });
    return [name, !isOptional && mayBeAbsent(field, "input") ? withPresence(field, false) : field];
  });
  return fields.length > 0 ? { type: "object", keys: Object.fromEntries(fields) } : undefined;
}

function simplify(access: Access): Access {
  if (access.kind !== "and" && access.kind !== "or") return { ...access };
  const rules = access.rules
    .map(simplify)
    .flatMap((rule) => (rule.kind === access.kind ? rule.rules : [rule]))
    .filter((rule) => access.kind === "or" || rule.kind !== "anybody");
  return rules.length > 1 ? { kind: access.kind, rules } : (rules[0] ?? { kind: "anybody" });
}

function describeResponse({
  status,
  kind,
  source,
  error,
  body,
  mediaType,
  resumable,
  headers,
  description,
}: Declared): Answer {
  return withoutUndefined({
    status,
    kind,
    source,
    error,
    description,
    mediaType,
    resumable,
    body,
    headers,
  });
}

function isPage(body: Node | undefined): boolean {
  const node = body && resolved(body);
  return (
    node?.type === "object" &&
    node.behaviour?.isPage === true &&
    "data" in node.keys &&
    "next" in node.keys
  );
}

function describeRoute(
  method: string,
  path: string,
  plan: EndpointPlan,
  section?: string,
): RouteWith<Node> {
  const { title, description, name, deprecated, beta, experimental, tool, errorFormat } =
    plan.options;
  const [{ rateLimit }, idempotency] = [plan.options, idempotencyOf(plan.options.idempotency)];
  const envelope = envelopeOf(errorFormat);
  const libraries = [...new Set(Object.values(plan.receives).flatMap(vendorsIn))];
  const params = paramsOf(`${method.toUpperCase()} ${path}`, path, plan.receives.params);
  return withoutUndefined<RouteWith<Node>>({
    method,
    path,
    title,
    description,
    name,
    deprecated,
    beta,
    experimental,
    tool: tool ? { ...(tool !== true && tool) } : undefined,
    section,
    access: simplify(plan.rule.access),
    receives: withoutUndefined({ ...plan.receives, params }),
    libraries: libraries.length > 0 ? libraries : undefined,
    accepts: plan.body && [...plan.body.accepts],
    bodyLimit: (plan.body ?? plan.readRaw) && plan.options.bodyLimit,
    rawBody: plan.readRaw && true,
    nulls: plan.options.nulls === "absent" && plan.inputs.length > 0 ? "absent" : undefined,
    paged: isPage(plan.bodies.get(200)) || undefined,
    idempotency: idempotency && (idempotency.isRequired ? { required: true } : {}),
    rateLimit: rateLimit ? describeRateLimit(rateLimit) : undefined,
    returns: plan.responses.map((one) => ({
      ...describeResponse(one),
      ...(envelope && one.data && { data: one.data }),
    })),
    errorFormat: errorFormat === "problem" ? errorFormat : undefined,
    errorEnvelope:
      envelope && withoutUndefined({ textAt: envelope.textAt && [...envelope.textAt] }),
  });
}

function placeOf({ method, path, plan }: FoundRoute): { method: string; path: string } {
  if (method !== undefined && path !== undefined) return { method, path };
  const label = `The endpoint ${nameOfRoute(plan?.options ?? {}, plan?.callSite)}`;
  throw new TypeError(
    method === undefined
      ? `${label} was added with use(), so it has no method. Add it with get(), post() and so on, or set hidden: true.`
      : `${label} has a path or a mount prefix that cannot be known. Write it as a plain string, not a regular expression ` +
          "(Express 5 also needs router 2.3 or later: run npm update router), or set hidden: true.",
  );
}

/**
 * Describes an app's prepared routes as plain JSON, the same for the same app. Version 2 has each named
 * type once; version 1, the default, repeats it in every route. `routesFilter` and `sectionFilter`
 * leave routes out.
 * @example
 * writeFileSync("api.json", JSON.stringify(getApi(app, { version: 2 }), null, 2));
 */
export function getApi(
  app: object,
  options: {
    /** The description's format: 1 by default, or 2, which has each named type once. */
    version: 2;
  } & ApiFilters,
): ApiDescriptionV2;
/**
 * Describes an app's prepared routes as plain JSON, in version 1 unless `version` says 2.
 * @example
 * writeFileSync("api.json", JSON.stringify(getApi(app)));
 */
export function getApi(
  app: object,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- see below
  options:
    | ({
        /** The description's format: 1 by default, or 2, which has each named type once. */
        version?: 1 | undefined;
      } & ApiFilters)
    | undefined,
): ApiDescription;
/**
 * Describes an app's prepared routes as plain JSON, in version 1 unless `version` says 2.
 * @example
 * writeFileSync("api.json", JSON.stringify(getApi(app)));
 */
export function getApi(
  app: object,
  options: {
    /** The description's format: 1 by default, or 2, which has each named type once. */
    version?: 1 | 2 | undefined;
  } & ApiFilters,
): AnyApiDescription;
// This overload lets `apps.map(getApi)` compile, although `map` passes an index. It is last because
// `ReturnType` reads the last signature.
/**
 * Describes an app's prepared routes as plain JSON, in version 1 unless `version` says 2.
 * @example
 * writeFileSync("api.json", JSON.stringify(getApi(app)));
 */
export function getApi(app: object): ApiDescription;
export function getApi(app: object, options?: unknown): AnyApiDescription {
  const { version = 1, ...filters } = Object(options) as {
    /** The description's format: 1 by default, or 2, which has each named type once. */
    version?: unknown;
  } & ApiFilters;
  if (version !== 1 && version !== 2)
    throw new TypeError("The version of getApi() must be 1 or 2.");
  const found = findRoutes(app);
  const scope = new NameScope();
  // Sections of the same title are one section.
  const sections = new Map<string, SectionDescription>();
  const kept = keptSections(found.sections, filters);
  for (const { title, description } of kept) {
    const known = sections.get(title);
    sections.set(
      title,
      withoutUndefined({
        id: known?.id ?? scope.claim(slugOf(title)),
        title,
        description: known?.description ?? description,
      }),
    );
  }
  const routes = new Map<string, RouteWith<Node>>();
  const named = new Map<string, string>();
  const taken = new Set<string>();
  for (const route of found.routes) {
    if (!route.plan || route.plan.options.hidden) continue;
    if ([route.section, route.mountedIn].some((section) => section && !kept.has(section))) continue;
    const { method, path } = placeOf(route);
    const label = `${method.toUpperCase()} ${path}`;
    // An endpoint never passes a request on, so a later one on the same route is never reached.
    if (taken.has(label)) continue;
    taken.add(label);
    if (!keepsRoute(filters, { method, path }, route.plan, route.section)) continue;
    const { name } = route.plan.options;
    if (name !== undefined && named.has(name))
      throw new TypeError(
        `${label} and ${named.get(name) ?? ""} have the same name, "${name}". Rename one.`,
      );
    if (name !== undefined) named.set(name, label);
    routes.set(
      label,
      describeRoute(
        method,
        path,
        route.plan,
        route.section && sections.get(route.section.title)?.id,
      ),
    );
  }
  return describeRoutes(
    { routes: [...routes.values()], sections: [...sections.values()] },
    version,
  );
}
