import type { ResponseDescription, RouteDescription } from "@prepkit/types";
import { toNode } from "@prepkit/types/internal";
import { sampleOf } from "./sample";
import { mismatch, mismatchDeclared } from "../../serve/outcomes/built-in";
import { HttpError } from "../../serve/outcomes/outcomes";
import { errorBody } from "../../serve/response/send";

/** A body that the response could have. Undefined where it has none, or none that is JSON. */
export function exampleBody(
  { kind, status, error, body }: ResponseDescription,
  route: RouteDescription,
  seed?: number,
): unknown {
  if (kind !== "error") return body && sampleOf(toNode(body), { direction: "output", seed });
  const isMismatch = status === mismatchDeclared.status && error === mismatchDeclared.error;
  const sample = isMismatch
    ? mismatch([
        {
          in: "body",
          path: ["name"],
          code: "required",
          message: "Expected a string, which is required",
        },
      ])
    : new HttpError(status, error ?? "");
  return errorBody(sample, route.errorFormat);
}
