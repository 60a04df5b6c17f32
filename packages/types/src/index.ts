export { schema } from "./builders/all";
export {
  any,
  base64,
  bigint,
  boolean,
  date,
  email,
  file,
  float,
  hex,
  id,
  int,
  isoDate,
  isoDateTime,
  isoTime,
  nill,
  phoneISD,
  string,
  uuid,
  uuidv4,
} from "./builders/atoms";
export {
  array,
  enumOf,
  lazy,
  obj,
  objValues,
  onDemand,
  oneOf,
  tuple,
  value,
} from "./builders/compounds";
export { paged, pageQuery, type PageQueryOptions } from "./builders/pages";
export { checkSchema, checkType, explainCheck, fromDefinition } from "./builders/definitions";
export type { AnySchema, Fields, InferInput, InferReply, InferType } from "./builders/inference";
export type { ObjectSchema } from "./builders/object-schema";
export type {
  Adopted,
  CheckOptions,
  CleaningStep,
  Condition,
  Schema,
  Verdict,
} from "./builders/schema";
export type {
  AccessDescription,
  AnyApiDescription,
  ApiDescription,
  ApiDescriptionV2,
  BodyFormat,
  InputPart,
  ResponseDescription,
  RouteDescription,
  SectionDescription,
  SecurityScheme,
} from "./api/description";
export type { Definition, Json } from "./definition/definition";
export { ValidationError, type Issue, type IssueCode } from "./engine/issues/issues";
export type { ParseResult } from "./engine/parse/parse";
export type { JsonSchema } from "./json-schema/json-schema";
export { defaultsOf, markedFields, type Marker } from "./builders/inspection";
export type { FileOptions } from "./builders/atoms";
export { fromStandard } from "./builders/compounds";
export type { ForeignSchema } from "./foreign/foreign-schema";
export type { StandardSchema } from "./json-schema/standard-types";
export type { IssueDetails, Messages, ParseOptions } from "./engine/issues/rewording";
