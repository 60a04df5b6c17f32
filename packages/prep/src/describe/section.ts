import { AsyncLocalStorage } from "node:async_hooks";
import types from "node:util/types";
import { readBrand, setBrand } from "@prepkit/types/internal";
import { isThenable } from "../serve/access/eventually";
import { layersOf } from "../serve/server/layers";
import { watchAdditions } from "./additions";

const SECTION = Symbol.for("prepkit.section");
const SECTIONS = Symbol.for("prepkit.sections");

export interface Section {
  /** The heading. Sections of the same title are one. */
  readonly title: string;
  /** Markdown. */
  readonly description?: string;
  /** For `sectionFilter`. */
  readonly id?: string;
  /** The section in whose `routes` it was made. */
  readonly parent?: Section | undefined;
}

/** The section whose `routes` function is running. */
let running: Section | undefined;
/**
 * Tracks the current section across an `await`. AsyncLocalStorage slows down every promise, so it
 * is enabled only while an async `routes` function is pending.
 */
const asyncSection = new AsyncLocalStorage<Section>();
let pending = 0;

const openSection = (): Section | undefined => running ?? asyncSection.getStore();

export interface SectionOptions<App> extends Omit<Section, "parent"> {
  /** An app or a router. */
  readonly app: App;
  /** Adds the section's routes, to any router. Without it, the section is only text. */
  readonly routes?: (app: App) => void;
}

export const sectionOf = (layer: object): Section | undefined =>
  readBrand(layer, SECTION) as Section | undefined;

/**
 * The object on which an app's or a router's sections are stored. A router uses its stack, because
 * a wrapper around the router shares the stack but not the router's symbol properties.
 */
function sectionStoreOf(app: unknown): object {
  const { stack } = app as { stack?: unknown };
  return Array.isArray(stack) ? stack : (app as object);
}

export const sectionsOf = (app: unknown): Section[] =>
  (readBrand(sectionStoreOf(app), SECTIONS) as Section[] | undefined) ?? [];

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
  if (!layersOf(app) || typeof title !== "string")
    throw new TypeError(
      "section() takes { app, title, routes }, where app is an Express app or router.",
    );
  const own: Section = { title, description, id, parent: openSection() };
  if (!Object.hasOwn(sectionStoreOf(app), SECTIONS)) setBrand(sectionStoreOf(app), SECTIONS, []);
  sectionsOf(app).push(own);
  if (routes) addRoutes(own, app, routes);
}

function addRoutes<App extends object>(
  own: Section,
  app: App,
  routes: (app: App) => unknown,
): void {
  const mark = (layer: object): void => {
    if (!sectionOf(layer) && openSection() === own) setBrand(layer, SECTION, own);
  };
  const [outer, before] = [running, layersOf(app)?.length];
  const isAsync = types.isAsyncFunction(routes);
  const stopWatching = watchAdditions(app, mark);
  running = own;
  try {
    if (isAsync) {
      pending++;
      // A rejection stays unhandled, just as if the user had called `routes` directly.
      void (asyncSection.run(own, routes, app) as Promise<unknown>).finally(() => {
        stopWatching();
        if (--pending === 0) asyncSection.disable();
      });
    } else if (isThenable(routes(app))) {
      process.emitWarning(
        `The routes of the section ${JSON.stringify(own.title)} gave a promise. Make it an async function, or the routes that it adds later belong to no section.`,
        { code: "PREPKIT_SECTION" },
      );
    }
    // Also mark the app's new layers that were added without Express's methods, which the watcher
    // misses.
    layersOf(app)?.slice(before).forEach(mark);
  } finally {
    running = outer;
    if (!isAsync) stopWatching();
  }
}
