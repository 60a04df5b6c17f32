export { genFile, type EndpointDefinition, type GenFileOptions } from "./generate/gen-file";
export { ApiError, type ErrorMatch } from "./runtime/api-error";
export {
  createClient,
  useApi,
  type ApiFnParams,
  type Client,
  type ClientOptions,
} from "./runtime/client";
export { allItems, type Page } from "./runtime/pages";
export { Request, type Catcher, type Outcome } from "./runtime/request";
export { Token } from "./runtime/token";
export type { RequestSettings } from "./runtime/transport";

// Generated SDKs import these.
export type { Extended, ExtendedOutcome, Given } from "./runtime/extended";
export {
  callRoute,
  withRoutes,
  type Call,
  type OtherFailure,
  type UndeclaredText,
} from "./runtime/route";
export { readsFile } from "./runtime/downloads";
export { readsEvents, streamsEvents } from "./runtime/events";
export { sendsIdempotencyKey, type Idempotent } from "./runtime/idempotency";
export { resumesEvents } from "./runtime/resuming";
export { refusesNull, sendsForm, sendsText, type NativeFile } from "./runtime/forms";
export { validates, validating, type ApiOptions } from "./runtime/validation";
