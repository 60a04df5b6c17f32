// The only code that knows of the description's versions.
import type { Node } from "../definition/node";
import { isRecord } from "../definition/records";
import { toDefinition } from "../definition/to-definition";
import { toNode, type Linking } from "../definition/to-node";
import { pathBelow, readBasePath } from "./base-path";
import type { AnyApiDescription, ApiDescription, ApiDescriptionV2 } from "./description";
import { linkTypes } from "./link-types";
import { identifyRoutes, nameRoutes } from "./route-names";
import { mapSchemas, type Api, type ApiWith } from "./routes";
import { TypeTable } from "./type-table";
import { hasDuplicateLazyNames, writtenSize } from "./standalone";

/**
 * The size limit of a version 1 description. Indented JSON is several times larger, and V8 limits a string to
 * 512 MB.
 */
const MAX_VERSION_1_MB = 64;

/** Up to this size, lazy types that share a name are numbered in version 2 as they are in version 1. */
const MAX_RENUMBERED_MB = 8;

function schemasOf({ routes }: ApiWith<Node>): Node[] {
  const all: Node[] = [];
  for (const route of routes) mapSchemas(route, (node) => all.push(node));
  return all;
}

function fitsVersion1(api: ApiWith<Node>, megabytes: number): boolean {
  let size = 0;
  return schemasOf(api).every((node) => (size += writtenSize(node)) <= megabytes * 1e6);
}

function toVersion1(api: ApiWith<Node>): ApiDescription {
  if (!fitsVersion1(api, MAX_VERSION_1_MB)) {
    const error = new RangeError(
      `Version 1 of the description repeats each type in each route, and would be over ${String(MAX_VERSION_1_MB)} MB. ` +
        "Use version 2: getApi(app, { version: 2 }), --description-version 2 or api.json?version=2.",
    );
    throw Object.assign(error, { code: "PREPKIT_TOO_LARGE" });
  }
  const routes = api.routes.map((route) => mapSchemas(route, (node) => toDefinition(node)));
  return { version: 1, routes, sections: api.sections };
}

function toVersion2({ routes, sections }: ApiWith<Node>): ApiDescriptionV2 {
  const table = new TypeTable();
  const described = routes.map((route) => mapSchemas(route, (node) => table.define(node)));
  return { version: 2, routes: described, sections, types: table.finish() };
}

function upgrade({ routes, sections }: ApiDescription): ApiDescriptionV2 {
  const linked = routes.map((route) =>
    mapSchemas(route, (definition, place) => toNode(definition, { place })),
  );
  return toVersion2({ routes: linked, sections });
}

/** Writes routes as a description. For a version 1 that would be too large, it throws a RangeError. */
export function describeRoutes(api: ApiWith<Node>, version: 1 | 2): AnyApiDescription {
  if (version === 1) return toVersion1(api);
  // Version 1 numbers lazy types that share a name, such as zod's recursive ones, separately in each
  // definition. Programs import those names from their SDKs, and only converting through version 1 reproduces
  // them.
  const isRenumbered =
    hasDuplicateLazyNames(schemasOf(api)) && fitsVersion1(api, MAX_RENUMBERED_MB);
  return isRenumbered ? upgrade(toVersion1(api)) : toVersion2(api);
}

function link(given: AnyApiDescription, revise?: Linking["revise"]): ApiWith<Node> {
  const { routes, sections, types } = given.version === 1 ? upgrade(given) : given;
  const linkOne = linkTypes(types, revise);
  return { routes: routes.map((route) => mapSchemas(route, linkOne)), sections };
}

export function toVersion(description: AnyApiDescription, version: 1 | 2): AnyApiDescription {
  if (description.version === version) return description;
  return description.version === 1 ? upgrade(description) : toVersion1(link(description));
}

/**
 * Validates a description of any version, converts its schemas to nodes and names its routes. `caller` is the
 * function to name in errors. `revise` is called with each node. Route names leave out `basePath`.
 */
export function openDescription(
  description: AnyApiDescription,
  caller: string,
  { revise, basePath }: Pick<Linking, "revise"> & { basePath?: string | undefined } = {},
): Api {
  const { version, routes: given, types } = Object(description) as Record<string, unknown>;
  if (typeof version === "number" && version > 2)
    throw new TypeError(
      `The description has version ${String(version)}. Upgrade prepkit to read it.`,
    );
  if (!Array.isArray(given) || !(version === 1 || (version === 2 && isRecord(types))))
    throw new TypeError(`${caller}() takes the result of getApi(app).`);
  const { routes, sections } = link(description, revise);
  const base = readBasePath(basePath);
  if (routes.length > 0 && routes.every(({ path }) => pathBelow(base, path) === undefined))
    throw new TypeError(`No route is below the basePath ${base}.`);
  const names = nameRoutes(routes, base);
  const ids = identifyRoutes(routes, names);
  return {
    routes: routes.map((route, index) => ({
      ...route,
      id: ids[index] ?? "",
      keys: names[index] ?? [],
    })),
    sections,
  };
}
