import type {
  AccessDescription,
  ApiDescription,
  ResponseDescription,
  RouteDescription,
} from "@prepkit/types";
import {
  mapValues,
  mayBeAbsent,
  NameScope,
  ownValue,
  parametersOf,
  parsePath,
  refine,
  resolved,
  toDefinition,
  withoutUndefined,
  withPresence,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import type { EndpointPlan } from "../serve/endpoint/plan";
import type { Declared } from "../serve/outcomes/declarations";
import { findRoutes, type FoundRoute } from "./find-routes";

/** The path's parameters in their order. One that is not declared is text. */
function paramsOf(label: string, path: string, declared: Node | undefined): Node | undefined {
  const parameters = parametersOf(parsePath(path));
  const keys = declared ? (resolved(declared) as NodeOf<"object">).keys : {};
  const stray = Object.keys(keys).find((key) => !parameters.some(({ name }) => name === key));
  if (stray !== undefined) {
    const known = parameters.map(({ name }) => `"${name}"`).join(", ") || "none";
    throw new TypeError(
      `${label}: receives.params declares "${stray}", which the path does not have. Its parameters are: ${known}.`,
    );
  }
  const fields = parameters.map(({ name, isOptional }): [string, Node] => {
    const field =
      ownValue(keys, name) ?? refine({ type: "string" }, { optional: isOptional || undefined });
    return [name, !isOptional && mayBeAbsent(field, "input") ? withPresence(field, false) : field];
  });
  return fields.length > 0 ? { type: "object", keys: Object.fromEntries(fields) } : undefined;
}

function simplify(access: AccessDescription): AccessDescription {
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
  headers,
  description,
}: Declared): ResponseDescription {
  return withoutUndefined({
    status,
    kind,
    source,
    error,
    description,
    mediaType,
    body: body && toDefinition(body),
    headers: headers && toDefinition(headers),
  });
}

function describeRoute(
  method: string,
  path: string,
  plan: EndpointPlan,
  section?: string,
): RouteDescription {
  const { title, description, name, deprecated, beta, experimental, errorFormat } = plan.options;
  const params = paramsOf(`${method.toUpperCase()} ${path}`, path, plan.receives.params);
  return withoutUndefined({
    method,
    path,
    title,
    description,
    name,
    deprecated,
    beta,
    experimental,
    section,
    access: simplify(plan.rule.access),
    receives: mapValues(
      withoutUndefined({ ...plan.receives, params }) as Record<string, Node>,
      (node) => toDefinition(node),
    ),
    accepts: plan.body && [...plan.body.accepts],
    bodyLimit: plan.body && plan.options.bodyLimit,
    returns: plan.responses.map(describeResponse),
    errorFormat: errorFormat === "problem" ? errorFormat : undefined,
  });
}

function placeOf({ method, path, plan }: FoundRoute): { method: string; path: string } {
  if (method !== undefined && path !== undefined) return { method, path };
  const label = `The endpoint ${JSON.stringify(plan?.options.title ?? "(untitled)")}`;
  throw new TypeError(
    method === undefined
      ? `${label} was added with use(), so it has no method. Add it with get(), post() and so on, or set hidden: true.`
      : `${label} has a path or a mount prefix that cannot be known. Write it as a plain string, not a regular expression ` +
          "(Express 5 also needs router 2.3 or later: run npm update router), or set hidden: true.",
  );
}

/**
 * Describes an app's prepared routes as plain JSON, the same for the same app.
 * @example
 * writeFileSync("api.json", JSON.stringify(getApi(app), null, 2));
 */
export function getApi(app: object): ApiDescription {
  const found = findRoutes(app);
  const scope = new NameScope();
  // Sections of the same title are one section.
  const sections = new Map<string, ApiDescription["sections"][number]>();
  for (const { title, description } of found.sections) {
    const slug =
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, "-")
        .replace(/^-|-$/g, "") || "section";
    const known = sections.get(title);
    sections.set(
      title,
      withoutUndefined({
        id: known?.id ?? scope.claim(slug),
        title,
        description: known?.description ?? description,
      }),
    );
  }
  const routes = new Map<string, RouteDescription>();
  const named = new Map<string, string>();
  for (const route of found.routes) {
    if (!route.plan || route.plan.options.hidden) continue;
    const { method, path } = placeOf(route);
    const label = `${method.toUpperCase()} ${path}`;
    // An endpoint never passes a request on, so a later one on the same route is never reached.
    if (routes.has(label)) continue;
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
  return { version: 1, routes: [...routes.values()], sections: [...sections.values()] };
}
