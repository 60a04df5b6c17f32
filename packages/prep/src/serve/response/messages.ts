import type { InputPart, IssueDetails } from "@prepkit/types";
import { detailsOfIssue, messageFrom, type Node } from "@prepkit/types/internal";
import type { Request } from "express";
import { mismatch, type RequestIssue } from "../outcomes/built-in";
import type { HttpError } from "../outcomes/outcomes";

/** What a sentence about an issue of a request needs. It never has the value. */
export interface RequestIssueDetails extends IssueDetails {
  /** The part of the request that has the issue. */
  readonly in: InputPart;
}

/** Gives an issue's message, or undefined to keep the usual one. */
export type RequestMessages = (issue: RequestIssueDetails, req: Request) => string | undefined;

interface Wording {
  readonly messages: RequestMessages | undefined;
  readonly receives?: Partial<Record<InputPart, Node>> | undefined;
  readonly req: Request;
  readonly log: (error: unknown) => void;
}

/** The 400 in the user's words. If their function fails, that is logged, and the caller still gets the usual 400. */
export function withMessages(
  error: HttpError,
  { messages, receives, req, log }: Wording,
): HttpError {
  const { issues } = error as { issues?: readonly RequestIssue[] };
  if (!messages || !issues) return error;
  try {
    const wordsFor = (issue: RequestIssue): unknown =>
      messages({ in: issue.in, ...detailsOfIssue(receives?.[issue.in], issue) }, req);
    return mismatch(
      issues.map((issue) => ({ ...issue, message: messageFrom(wordsFor(issue), issue) })),
    );
  } catch (failure) {
    log(failure);
    return error;
  }
}
