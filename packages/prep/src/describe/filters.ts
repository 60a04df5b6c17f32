import type { Definition, Schema } from "@prepkit/types";
import { resolved, schemaFor, type Node } from "@prepkit/types/internal";
import { isThenable } from "../serve/access/eventually";
import type { Settings } from "../serve/endpoint/settings";
import type { EndpointPlan } from "../serve/endpoint/plan";
import type { Section } from "./section";

/** What `routesFilter` is told of a route. */
export interface RouteSummary {
  /** In lower case. */
  readonly method: string;
  /** The full path, such as `/users/:id`. */
  readonly path: string;
  /** Empty if the route has no title. */
  readonly title: string;
  /** The route's `description`. */
  readonly description: string | undefined;
  /** The options given to `prepare`, plus the id of the route's section and the description of its rule. */
  readonly options: Settings & { section: string | undefined; auth: string | undefined };
  /** The fields of each part of the request. */
  readonly assertions: Record<"body" | "params" | "query", Record<string, Definition>>;
  /** Its responses, each with its status and any error's text. */
  readonly returns: readonly { readonly status: number; readonly error: string | undefined }[];
}

/** What `sectionFilter` is told of a section. */
export interface SectionSummary {
  /** The section's heading. */
  readonly title: string;
  /** The id given to `section`, or else its title in lower case, with hyphens. */
  readonly id: string;
  /** The section's `description`. */
  readonly description: string | undefined;
  /** The sections inside it. */
  readonly subsections: readonly SectionSummary[];
}

/** Leaves routes out of a description. The app still serves them. */
export interface ApiFilters {
  /** Keeps the routes for which it is truthy. */
  routesFilter?: ((route: RouteSummary) => unknown) | undefined;
  /** Keeps the sections for which it is truthy, with those inside them. A route in no section is kept. */
  sectionFilter?: ((section: SectionSummary) => unknown) | undefined;
}

type Parents = ReadonlyMap<Section, Section | undefined>;

export const slugOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "") || "section";

const idOf = ({ id, title }: Section): string => id ?? slugOf(title);

/** A promise is truthy, so an async filter would publish everything. */
function passes<Subject>(filter: (subject: Subject) => unknown, subject: Subject): boolean {
  const result = filter(subject);
  if (isThenable(result)) throw new TypeError("A filter of getApi() cannot be async.");
  return Boolean(result);
}

export function keptSections(parents: Parents, { sectionFilter }: ApiFilters): Set<Section> {
  const all = [...parents.keys()];
  if (sectionFilter === undefined) return new Set(all);
  const inside = (outer: Section): Section[] => all.filter((one) => parents.get(one) === outer);
  const summaryOf = (one: Section): SectionSummary => ({
    title: one.title,
    id: idOf(one),
    description: one.description,
    subsections: inside(one).map(summaryOf),
  });
  const kept = new Set(all.filter((one) => passes(sectionFilter, summaryOf(one))));
  // Iterating a Set also visits the items added meanwhile, so this keeps subsections at every
  // depth.
  for (const one of kept) for (const inner of inside(one)) kept.add(inner);
  return new Set(all.filter((one) => kept.has(one)));
}

function fieldsOf(part: Node | undefined): Record<string, Definition> {
  return (part && schemaFor<Schema>(resolved(part)).getType().keys) ?? {};
}

export function keepsRoute(
  { routesFilter }: ApiFilters,
  place: { method: string; path: string },
  { options, receives, responses, rule }: EndpointPlan,
  section: Section | undefined,
): boolean {
  if (routesFilter === undefined) return true;
  const auth = rule.access.kind === "rule" ? rule.access.description : undefined;
  return passes(routesFilter, {
    ...place,
    title: options.title ?? "",
    description: options.description,
    options: { ...options, section: section && idOf(section), auth },
    // A getter, because these definitions are large on a large API and few filters read them.
    get assertions() {
      const { body, params, query } = receives;
      return { body: fieldsOf(body), params: fieldsOf(params), query: fieldsOf(query) };
    },
    returns: responses.map(({ status, error }) => ({ status, error })),
  });
}
