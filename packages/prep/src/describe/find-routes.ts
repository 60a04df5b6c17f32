import { formatPathTokens, parametersOf } from "@prepkit/types/internal/api";
import { planOfEndpoint, planForPath, type EndpointPlan } from "../serve/endpoint/plan";
import { layersOf, mountedBy, type Layer } from "../serve/server/layers";
import { joinPaths, mountPaths, routePaths, type KnownPath } from "./paths";
import { sectionOf, sectionsOf, type Section } from "./section";

/** A method and path that an app answers. */
export interface FoundRoute {
  /** Undefined where an endpoint was added with `use`. */
  readonly method: string | undefined;
  /** Undefined if the route's path or a mount path cannot be determined. */
  readonly path: string | undefined;
  /** Undefined where the route is not prepared. */
  readonly plan: EndpointPlan | undefined;
  /** What `req.route` is for its requests. */
  readonly expressRoute?: object;
  readonly section: Section | undefined;
  /**
   * The section in which the route's router is mounted. Set only if the route's own section was not
   * declared on that router.
   */
  readonly mountedIn?: Section | undefined;
}

const COMMON_METHODS = ["get", "post", "put", "patch", "delete"];

function handlersOf(stack: readonly Layer[]): Pick<FoundRoute, "method" | "plan" | "section">[] {
  const named = new Set(stack.flatMap(({ method }) => method ?? []));
  // `app.all` adds a layer for each of Node's thirty-odd methods; `router.all` adds one with no method.
  const isAll = named.has("propfind") && named.has("m-search");
  const forAll =
    isAll ||
    named.size === 0 ||
    stack.some(({ method, handle }) => !method && planOfEndpoint(handle));
  const methods = new Set([...(isAll ? [] : named), ...(forAll ? COMMON_METHODS : [])]);
  return [...methods].map((method) => {
    const layers = stack.filter((layer) => (layer.method ?? method) === method);
    const prepared = layers.find(({ handle }) => planOfEndpoint(handle));
    return {
      method,
      plan: planOfEndpoint(prepared?.handle),
      section: sectionOf(prepared ?? layers[0] ?? {}),
    };
  });
}

/** Walks an app, its routers and its sub-apps, in the order in which Express tries them. */
export function findRoutes(app: unknown): {
  routes: FoundRoute[];
  /** Maps each section to its parent. */
  sections: Map<Section, Section | undefined>;
} {
  if (!layersOf(app)) throw new TypeError("Expected an Express app or router.");
  const routes: FoundRoute[] = [];
  const sections = new Map<Section, Section | undefined>();

  function visit(
    router: unknown,
    prefix: KnownPath,
    outer: Section | undefined,
    outerMount: Section | undefined,
    ancestors: readonly unknown[],
  ): void {
    const mountOf = (section: Section | undefined): Section | undefined =>
      section && sectionsOf(router).includes(section) ? undefined : (outerMount ?? outer);
    for (const own of sectionsOf(router)) sections.set(own, own.parent ?? outer);
    for (const layer of layersOf(router) ?? []) {
      const section = sectionOf(layer) ?? outer;
      if (layer.route) {
        const handlers = handlersOf(layer.route.stack);
        for (const tokens of routePaths(layer).map((path) => joinPaths(prefix, path))) {
          const path = tokens && (formatPathTokens(tokens) || "/");
          const names = parametersOf(tokens ?? []).map(({ name }) => name);
          for (const { method, plan, section: own = section } of handlers)
            routes.push({
              method,
              path,
              plan: plan && planForPath(plan, names),
              expressRoute: layer.route,
              section: own,
              mountedIn: mountOf(own),
            });
        }
        continue;
      }
      const plan = planOfEndpoint(layer.handle);
      if (plan) routes.push({ method: undefined, path: undefined, plan, section });
      const inner = mountedBy(layer);
      if (!inner || ancestors.includes(inner)) continue;
      for (const path of mountPaths(layer))
        visit(inner, joinPaths(prefix, path), section, mountOf(section), [...ancestors, inner]);
    }
  }

  visit(app, [], undefined, undefined, [app]);
  // A section may have been made on another app than the one that its routes are in.
  for (const section of routes.flatMap((route) => [route.section, route.mountedIn]))
    for (let one = section; one && !sections.has(one); one = one.parent)
      sections.set(one, one.parent);
  return { routes, sections };
}
