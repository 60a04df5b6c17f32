import { wire, type Answer, type Route } from "@prepkit/types/internal/api";
import { briefSampleOf, type Example } from "./sample";

const ISSUE = {
  in: "body",
  path: ["name"],
  code: "required",
  message: "Expected a string, which is required",
};

export function errorExample(
  { status, error: message = "" }: Answer,
  { errorFormat }: Route,
): object {
  const isMismatch = status === 400 && message === wire.MISMATCH;
  const details = isMismatch && { description: `body.name: ${ISSUE.message}`, issues: [ISSUE] };
  return wire.errorBody({ status, message, ...details }, errorFormat);
}

/** A body that the response could have. Undefined where it has none, or none that is JSON. */
export function responseExample(response: Answer, route: Route): Example | undefined {
  if (response.kind === "error")
    return { value: errorExample(response, route), isShortened: false };
  return response.body && briefSampleOf(response.body, "output");
}
