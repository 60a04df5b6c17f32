export {
  apiKeyAuth,
  authenticate,
  type ApiKeyOptions,
  type AuthenticateOptions,
} from "./serve/access/authenticate";
export { jwks } from "./serve/access/jwks";
export { scopes } from "./serve/access/scopes";
export { accessFn, anybody, rejectAccess } from "./serve/access/basic-rules";
export { and, andS, or, orS, prepareAnd } from "./serve/access/combinators";
export { basicAuth, bearerAuth } from "./serve/access/credentials";
export { jwtAnd, validJwt, type JwtKeyLookup, type JwtOptions } from "./serve/access/jwt";
export type { JwtAlgorithm, JwtKey } from "./serve/access/jwt-keys";
export type {
  AccessRule,
  Authenticated,
  CheckedRequest,
  Claims,
  Combined,
  Identifying,
  Ruling,
} from "./serve/access/types";
export { fromHandler, type WrappedHandler } from "./compat/express/from-handler";
export { fromMiddleware, type FromMiddlewareOptions } from "./compat/express/from-middleware";
export { section } from "./describe/section";
export { diffApis, type ApiChange } from "./derive/diff/diff-apis";
export type { DocsOptions } from "./derive/docs-options";
export { getApi } from "./describe/get-api";
export type { ApiFilters, RouteSummary, SectionSummary } from "./describe/filters";
export { apiToMd } from "./derive/markdown/api-to-md";
export { apiToHtml } from "./derive/html/api-to-html";
export { apiToOpenApi } from "./derive/openapi/api-to-open-api";
export type { OpenApiDocument } from "./derive/openapi/document";
export { serveDocs, type ServeDocsOptions } from "./docs/serve-docs";
export type { Endpoint } from "./serve/endpoint/options";
export type { Settings } from "./serve/endpoint/settings";
export { createPrepare, prepare, type Prepare } from "./serve/endpoint/prepare";
export { exampleOf } from "./derive/samples/sample";
export type { RequestIssue } from "./serve/outcomes/built-in";
export {
  httpCodeSchema,
  httpDontRespondSchema,
  httpErrorSchema,
  type ResponseSchema,
} from "./serve/outcomes/declarations";
export { DontRespond, HttpCode, HttpError } from "./serve/outcomes/outcomes";
export { createServer } from "./serve/server/create-server";
export { errorHandler, type ErrorMiddleware } from "./serve/server/error-handler";
export { useChecks, type Checks } from "./testing/use-checks";
export { keepRawBody } from "./serve/request/raw-body";
export { allParams } from "./serve/request/all-params";
export { checkRequest, type RequestCheck, type RequestInput } from "./testing/check-request";
export { resource } from "./serve/resources/resource";
export type { Held, Hold, Resource } from "./serve/resources/types";
export { shutDown, type ShutDownOptions } from "./serve/server/shut-down";
export { withId, type WithId } from "./serve/response/event-ids";
export { httpEventsSchema } from "./serve/response/events";
export { HttpFile, httpFileSchema, type HttpFileOptions } from "./serve/response/files";
export { closeSignal } from "./serve/response/ending";
export type { ErrorDetails, ErrorEnvelope } from "./serve/response/envelope";
export type { HttpErrorWith } from "./serve/outcomes/outcomes";
export { notFound } from "./describe/not-found";
// They are builders, and as often wanted beside `httpErrorSchema`.
export { paged, pageQuery } from "@prepkit/types";
export { appFetch, checkApi, type AppFetchOptions } from "./testing/on-demand";
export type {
  CheckApiOptions,
  CheckApiResult,
  Finding,
  StateFinding,
} from "./testing/check-api/options";
export { mockApp, type MockOverrides } from "./mock/mock-app";
export type { RequestIssueDetails, RequestMessages } from "./serve/response/messages";

/* eslint-disable @typescript-eslint/no-deprecated -- These names are released, so they stay exported. */
export { freeAccess, returningAccessFn } from "./compat/apparts/aliases";
export { genApiDocs } from "./docs/gen-api-docs";
