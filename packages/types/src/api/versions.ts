// The only code that knows of the description's versions.
import type { Node } from "../definition/node";
import { isRecord } from "../definition/records";
import { toDefinition } from "../definition/to-definition";
import { toNode, type Linking } from "../definition/to-node";
import type { AnyApiDescription, ApiDescription, ApiDescriptionV2 } from "./description";
import { linkTypes } from "./link-types";
import { identifyRoutes, nameRoutes } from "./route-names";
import { mapSchemas, type Api, type ApiWith } from "./routes";
import { TypeTable } from "./type-table";
import { writtenSize } from "./written-size";

/** Indented, it is several times that, and V8 holds no text over 512 MB. */
const MAX_VERSION_1_MB = 64;

function toVersion1({ routes, sections }: ApiWith<Node>): ApiDescription {
  let size = 0;
  const measure = (node: Node): void => {
    if ((size += writtenSize(node)) <= MAX_VERSION_1_MB * 1e6) return;
    const error = new RangeError(
      `Version 1 of the description repeats each type in each route, and would be over ${String(MAX_VERSION_1_MB)} MB. ` +
        "Use version 2: getApi(app, { version: 2 }), --description-version 2 or api.json?version=2.",
    );
    throw Object.assign(error, { code: "PREPKIT_TOO_LARGE" });
  };
  for (const route of routes) mapSchemas(route, measure);
  return {
    version: 1,
    routes: routes.map((route) => mapSchemas(route, (node) => toDefinition(node))),
    sections,
  };
}

function toVersion2({ routes, sections }: ApiWith<Node>): ApiDescriptionV2 {
  const table = new TypeTable();
  const described = routes.map((route) => mapSchemas(route, (node) => table.define(node)));
  return { version: 2, routes: described, sections, types: table.finish() };
}

/** Writes routes as a description. For a version 1 that would be too large, it throws a RangeError. */
export function describeRoutes(api: ApiWith<Node>, version: 1 | 2): AnyApiDescription {
  return version === 1 ? toVersion1(api) : toVersion2(api);
}

function link(description: AnyApiDescription, revise?: Linking["revise"]): ApiWith<Node> {
  if (description.version === 1) {
    const routes = description.routes.map((route) =>
      mapSchemas(route, (definition, place) => toNode(definition, { place })),
    );
    return link(toVersion2({ routes, sections: description.sections }), revise);
  }
  const linkOne = linkTypes(description.types, revise);
  return {
    routes: description.routes.map((route) => mapSchemas(route, linkOne)),
    sections: description.sections,
  };
}

export function toVersion(description: AnyApiDescription, version: 1 | 2): AnyApiDescription {
  return description.version === version ? description : describeRoutes(link(description), version);
}

/** Opens a description of any version, for the function that `caller` names. `revise` sees each node. */
export function openDescription(
  description: AnyApiDescription,
  caller: string,
  revise?: Linking["revise"],
): Api {
  const { version, routes: given, types } = Object(description) as Record<string, unknown>;
  if (typeof version === "number" && version > 2)
    throw new TypeError(
      `The description has version ${String(version)}. Upgrade prepkit to read it.`,
    );
  if (!Array.isArray(given) || !(version === 1 || (version === 2 && isRecord(types))))
    throw new TypeError(`${caller}() takes the result of getApi(app).`);
  const { routes, sections } = link(description, revise);
  const names = nameRoutes(routes);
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
