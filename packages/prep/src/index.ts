export { accessFn, anybody, rejectAccess } from "./access/basic-rules";
export { and, andS, or, orS, prepareAnd } from "./access/combinators";
export { basicAuth, bearerAuth } from "./access/credentials";
export { jwtAnd, validJwt, type JwtKeyLookup, type JwtOptions } from "./access/jwt";
export type { JwtAlgorithm, JwtKey } from "./access/jwt-keys";
export type {
  AccessRule,
  Authenticated,
  CheckedRequest,
  Claims,
  Combined,
  Identifying,
  Ruling,
} from "./access/types";
export { section } from "./describe/section";
export type { DocsOptions } from "./docs/docs-options";
export { getApi } from "./describe/get-api";
export { apiToMd } from "./docs/api-to-md";
export { genApiDocs } from "./docs/gen-api-docs";
export { apiToHtml } from "./docs/html/api-to-html";
export { apiToOpenApi } from "./docs/openapi/api-to-open-api";
export type { OpenApiDocument } from "./docs/openapi/document";
export { serveDocs, type ServeDocsOptions } from "./docs/serve-docs";
export type { Endpoint, Settings } from "./endpoint/options";
export { createPrepare, prepare, type Prepare } from "./endpoint/prepare";
export { exampleOf } from "./examples/sample";
export type { RequestIssue } from "./response/built-in";
export {
  httpCodeSchema,
  httpDontRespondSchema,
  httpErrorSchema,
  type ResponseSchema,
} from "./response/declarations";
export { DontRespond, HttpCode, HttpError } from "./response/outcomes";
export { createServer } from "./server/create-server";
export { errorHandler, type ErrorMiddleware } from "./server/error-handler";
export { useChecks, type Checks } from "./testing/use-checks";
export { allParams } from "./request/all-params";
export { checkRequest, type RequestCheck, type RequestInput } from "./testing/check-request";
export { httpEventsSchema } from "./response/events";
export { HttpFile, httpFileSchema, type HttpFileOptions } from "./response/files";
export { closeSignal } from "./response/ending";
