import { NameScope, pascalCase, type Answer } from "@prepkit/types/internal/api";
import type { ErrorMatch } from "../runtime/api-error";
import { identifierPart } from "./source";

export interface CatcherSpec {
  readonly name: string;
  readonly match: ErrorMatch;
  /** The responses that it catches. */
  readonly responses: readonly Answer[];
}

/** A short, stable suffix for a text (FNV-1a). */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36).slice(-4);
}

/**
 * Lists an SDK method's error handlers, such as `on404UserNotFound` and `on404`: one for each error
 * text and one for each status. Texts that yield the same name, or an empty one, get a hash of the
 * text as a suffix.
 */
export function catchersOf(responses: readonly Answer[]): CatcherSpec[] {
  const failures = responses.filter(({ status }) => status >= 400);
  const statuses = [...new Set(failures.map(({ status }) => status))];
  const scope = new NameScope(statuses.map((status) => `on${String(status)}`));
  return statuses.flatMap((status) => {
    const own = failures.filter((response) => response.status === status);
    const errors = own.flatMap((response) => {
      const { error } = response;
      return error === undefined
        ? []
        : { response, error, words: identifierPart(pascalCase(error)) };
    });
    const named = errors.map(({ response, error, words }) => {
      const isUnique = words !== "" && errors.filter((other) => other.words === words).length === 1;
      return {
        name: scope.claim(`on${String(status)}${words}${isUnique ? "" : `_${digest(error)}`}`),
        match: { status, error },
        responses: [response],
      };
    });
    return [...named, { name: `on${String(status)}`, match: status, responses: own }];
  });
}
