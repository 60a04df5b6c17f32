import { readBrand, setBrand } from "@prepkit/types/internal";
import { layersOf } from "../serve/server/layers";

const SECTION = Symbol.for("prepkit.section");
const SECTIONS = Symbol.for("prepkit.sections");

export interface Section {
  readonly title: string;
  /** Markdown. */
  readonly description?: string;
  /** For `sectionFilter`. */
  readonly id?: string;
  /** The section in whose `routes` it was made. */
  readonly parent?: Section | undefined;
}

/** The section whose `routes` function is running. */
let open: Section | undefined;

export interface SectionOptions<App> extends Omit<Section, "parent"> {
  /** An app or a router. */
  readonly app: App;
  /** Adds the section's routes. Without it, the section is only text. */
  readonly routes?: (app: App) => void;
}

export const sectionOf = (layer: object): Section | undefined =>
  readBrand(layer, SECTION) as Section | undefined;

/** A wrapper around a router shares its stack, but not its brands. */
function holderOf(app: unknown): object {
  const { stack } = app as { stack?: unknown };
  return Array.isArray(stack) ? stack : (app as object);
}

export const sectionsOf = (app: unknown): Section[] =>
  (readBrand(holderOf(app), SECTIONS) as Section[] | undefined) ?? [];

/**
 * Groups routes under a heading in the docs, and under a tag in the OpenAPI file.
 * @example
 * section({ app, title: "Users", routes: (app) => { app.get("/v/1/user", listUsers); } });
 */
export function section<App extends object>({
  app,
  title,
  description,
  id,
  routes,
}: SectionOptions<App>): void {
  const before = layersOf(app)?.length;
  if (before === undefined || typeof title !== "string")
    throw new TypeError(
      "section() takes { app, title, routes }, where app is an Express app or router.",
    );
  const own: Section = { title, description, id, parent: open };
  if (!Object.hasOwn(holderOf(app), SECTIONS)) setBrand(holderOf(app), SECTIONS, []);
  sectionsOf(app).push(own);
  open = own;
  try {
    routes?.(app);
  } finally {
    open = own.parent;
  }
  // The layers of an inner section are marked already.
  for (const layer of layersOf(app)?.slice(before) ?? [])
    if (!sectionOf(layer)) setBrand(layer, SECTION, own);
}
