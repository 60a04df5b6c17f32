// For @prepkit/prep and @prepkit/api-client, which pin this package's exact version. Not a public API.
export { inputParts } from "../api/description";
export { namedTypeOf, unlink, usesIn, variationOf } from "../api/link-types";
export { pascalCase } from "../api/route-names";
export {
  formatPathTokens,
  parametersOf,
  parseLegacyPath,
  parsePath,
  variantsOf,
  type FlatToken,
  type PathToken,
} from "../api/route-path";
export {
  mapSchemas,
  type Access,
  type Answer,
  type Api,
  type Route,
  type RouteWith,
} from "../api/routes";
export { describeRoutes, openDescription, toVersion } from "../api/versions";
export * as wire from "../api/wire";
export { schemaFor } from "../builders/chain";
export { readDecimal } from "../builders/coercion";
export { explainNode } from "../builders/definitions";
export type { Flat, TypesOf } from "../builders/inference";
export { isSchema, nodeOf } from "../builders/node-of";
export { refine, withPresence } from "../builders/refinements";
export { readBrand, setBrand } from "../definition/brand";
export { NameScope } from "../definition/names";
export {
  ANY,
  hasDefault,
  mayBeAbsent,
  resolved,
  type Direction,
  type NamedType,
  type Node,
  type NodeOf,
} from "../definition/node";
export { equalsJson, fingerprint, fromWire, toWire } from "../definition/plain-values";
export { isRecord, mapValues, ownValue, setKey, withoutUndefined } from "../definition/records";
export { toDefinition } from "../definition/to-definition";
export { toNode } from "../definition/to-node";
export {
  childrenOf,
  depthFirst,
  finderOf,
  findDirected,
  findFile,
  hasParts,
  perNode,
} from "../definition/walk";
export { atoms } from "../engine/atoms";
export { constraintsOf, holdsText, matchesMediaType } from "../engine/constraints";
export { encoderOf, encodeWatched, explainEncoding, pruneLeniently } from "../engine/encode";
export type { Deferred } from "../engine/input-interpreter";
export { FAIL, formatIssues, formatPath, MAX_ISSUES } from "../engine/issues";
export { countKeys } from "../engine/key-count";
export { jsonForm, readOutputKey } from "../engine/output-interpreter";
export { guardOf, interpret, readerOf, runDeferredChecks, type Reading } from "../engine/parse";
export { describeRequirement } from "../engine/requirements";
export { kindOf, kindsOf, planUnion } from "../engine/unions";
export { JsonSchemaWriter } from "../json-schema/to-json-schema";
export { forOutput } from "../json-schema/foreign";
export type { StandardTypes } from "../json-schema/standard-types";
