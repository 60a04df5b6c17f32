// The API description.
// For @prepkit/prep and @prepkit/api-client, which pin this package's exact version. Not a public API.
export { pathBelow, readBasePath } from "../../api/base-path";
export { inputParts } from "../../api/description";
export { namedTypeOf, unlink, usesIn, variationOf } from "../../api/link-types";
export { pascalCase } from "../../api/route-names";
export {
  formatPathTokens,
  parametersOf,
  parseLegacyPath,
  parsePath,
  variantsOf,
  type FlatToken,
  type PathToken,
} from "../../api/route-path";
export {
  mapSchemas,
  type Access,
  type Answer,
  type Api,
  type Route,
  type RouteWith,
} from "../../api/routes";
export { describeRoutes, openDescription, toVersion } from "../../api/versions";
export * as wire from "../../api/wire";
export { NameScope } from "../../definition/names";
export { JsonSchemaWriter } from "../../json-schema/to-json-schema";
export type { NamedType } from "../../definition/node";
export { hasCommaFreeItems } from "../../api/commas";
