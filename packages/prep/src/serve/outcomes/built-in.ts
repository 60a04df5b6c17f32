import {
  array,
  enumOf,
  int,
  obj,
  oneOf,
  string,
  value,
  type InputPart,
  type Issue,
} from "@prepkit/types";
import { formatIssues, MAX_ISSUES, nodeOf } from "@prepkit/types/internal";
import { inputParts, wire } from "@prepkit/types/internal/api";
import { httpErrorSchema, type Declared } from "./declarations";
import { HttpError, type ResponseHeaders } from "./outcomes";
import { readReturns } from "./returns";

/** An issue with a request, and the part that has it. */
export interface RequestIssue extends Issue {
  /** The part of the request that has the issue. */
  in: InputPart;
}

/** An error that prepkit raises itself, and its entry in the docs. */
export interface BuiltInError {
  readonly declared: Declared;
  readonly create: (description?: string, headers?: ResponseHeaders) => HttpError;
}

/* eslint-disable @typescript-eslint/no-unsafe-class-instance-assignment -- a StacklessHttpError inherits from HttpError, and has its fields */
/** An `HttpError` without a stack. An expected refusal needs none, and capturing one costs as much as the rest of the request. */
class StacklessHttpError {
  readonly name = "HttpError";
  readonly status: number;
  readonly message: string;
  readonly description: string | undefined;
  readonly headers: ResponseHeaders | undefined;
  declare issues?: RequestIssue[];

  constructor(status: number, message: string, description?: string, headers?: ResponseHeaders) {
    this.status = status;
    this.message = message;
    this.description = description;
    this.headers = headers;
  }

  static {
    Object.setPrototypeOf(this.prototype, HttpError.prototype);
  }
}

export function builtIn(status: number, error: string, meaning: string): BuiltInError {
  const [declared] = readReturns(
    [httpErrorSchema(status, error).description(meaning)],
    "framework",
  ) as [Declared];
  return {
    declared,
    create: (description, headers) =>
      new StacklessHttpError(status, error, description, headers) as HttpError,
  };
}

export const FORBIDDEN_TEXT = "You don't have the rights to retrieve this.";

export const unauthorized: BuiltInError = builtIn(
  401,
  "Unauthorized",
  "The request has no valid credentials.",
);
export const tokenInvalid: BuiltInError = builtIn(
  401,
  "Token invalid",
  "The token is expired, damaged or not meant for this API.",
);
export const forbidden: BuiltInError = builtIn(403, FORBIDDEN_TEXT, "An access rule refused.");
export const crossSite: BuiltInError = builtIn(
  403,
  "Cross-site request refused",
  "Another site's page sent it with the cookie.",
);
export const insufficientScope: BuiltInError = builtIn(
  403,
  "Insufficient scope",
  "The token lacks a scope that the route needs.",
);
export const fieldForbidden: BuiltInError = builtIn(
  403,
  "Field not permitted",
  "The request uses a field that needs a permission.",
);
export const tooLarge: BuiltInError = builtIn(
  413,
  "Payload too large",
  "The body is over the limit.",
);
export const unsupportedMedia: BuiltInError = builtIn(
  415,
  "Unsupported media type",
  "The body's type or encoding is not accepted.",
);

const { MISMATCH } = wire;

const issueSchema = obj({
  in: enumOf(inputParts),
  path: array(oneOf(string(), int())),
  code: string(),
  message: string(),
});

export const mismatchDeclared: Declared = {
  ...builtIn(400, MISMATCH, "The request does not fit the declaration.").declared,
  body: nodeOf(
    obj({
      error: value(MISMATCH),
      description: string(),
      issues: array(issueSchema.name("RequestIssue")),
    }),
  ),
};

export function mismatch(all: readonly RequestIssue[]): HttpError {
  const issues = all.slice(0, MAX_ISSUES);
  const description = formatIssues(
    issues.map((issue) => ({ path: [issue.in, ...issue.path], message: issue.message })),
  );
  const error = new StacklessHttpError(400, MISMATCH, description);
  error.issues = issues;
  return error as HttpError;
}

/** The 400 for a part that cannot be read at all. */
export function unreadable(
  part: InputPart,
  message: string,
  code: Issue["code"] = "format",
): HttpError {
  return mismatch([{ in: part, path: [], code, message }]);
}
