// Nodes and the engine.
// For @prepkit/prep and @prepkit/api-client, which pin this package's exact version. Not a public API.
export { schemaFor } from "../builders/chain";
export { readDecimal } from "../builders/coercion";
export { explainNode } from "../builders/definitions";
export type { Flat, TypesOf } from "../builders/inference";
export { intersection } from "../builders/intersection";
export { isAppartsSchema, isSchema, nodeOf } from "../builders/node-of";
export { refine, withCheck, withDefault, withPresence } from "../builders/refinements";
export { readBrand, setBrand } from "../definition/brand";
export {
  branchesOf,
  childAt,
  childrenOf,
  hasChildren,
  isAtom,
  othersOf,
  type AtomNode,
} from "../definition/children";
export type { ByConstraint } from "../definition/constraint-names";
export {
  ANY,
  hasDefault,
  resolved,
  type Direction,
  type Node,
  type NodeOf,
} from "../definition/node";
export { findPassword, passwordsIn } from "../definition/passwords";
export { mayBeAbsent } from "../definition/presence";
export { equalsJson, fingerprint, fromWire, toWire, toWireText } from "../definition/plain-values";
export { isRecord, mapValues, ownValue, setKey, withoutUndefined } from "../definition/records";
export { toNode } from "../definition/to-node";
export {
  depthFirst,
  finderOf,
  findDirected,
  findFile,
  findOnDemand,
  findWithPermission,
  memoizeByNode,
} from "../definition/walk";
export { atoms } from "../engine/constraints/atoms";
export { meansAbsent } from "../engine/constraints/blank";
export { constraintsOf, holdsText, matchesMediaType } from "../engine/constraints/constraints";
export { encoderOf, encodeWatched, explainEncoding, pruneLeniently } from "../engine/encode/encode";
export { formatIssues, formatPath, MAX_ISSUES } from "../engine/issues/issues";
export {
  findAsyncForeign,
  findAwaited,
  guardOf,
  interpret,
  readAwaiting,
  readerOf,
  readerWithoutNulls,
  runDeferredChecks,
  type Reading,
} from "../engine/parse/parse";
export { describeRequirement } from "../engine/constraints/requirements";
export { shapeTestsOf } from "../engine/parse/shape-tests";
export {
  findPerCaller,
  filterForCaller,
  type FieldAccess,
} from "../engine/encode/filter-for-caller";
export { kindOf, kindsOf, nullMeansAbsent, planUnion } from "../engine/unions/plan";
export { asWhole, forOutput, vendorsIn } from "../foreign/foreign";
export type { ForeignTypes } from "../foreign/foreign-schema";
export { detailsOfIssue, messageFrom } from "../engine/issues/rewording";
