import { schemaFor, type Node } from "@prepkit/types/internal";
import {
  declarationOf,
  httpCodeSchema,
  httpDontRespondSchema,
  httpErrorSchema,
  type Declared,
} from "../../serve/outcomes/declarations";
import { appartsNodeOf } from "./schemas";

/** @apparts/prep declares an outcome as the schema of its class's fields. Any other entry of `returns` is returned as it is. */
export function fromAppartsEntry(entry: unknown): unknown {
  const node = appartsNodeOf(entry, "An entry of returns");
  if (node?.type !== "object") return entry;
  const literal = (one: Node | undefined): unknown => one?.type === "value" && one.value;
  const { type, code, message } = node.keys;
  const [kind, status] = [literal(type), Number(literal(code))];
  if (kind === "DontRespond") return httpDontRespondSchema();
  if (kind === "HttpCode" && message) return httpCodeSchema(status, schemaFor(message));
  return kind === "HttpError" && message?.type === "object"
    ? httpErrorSchema(status, literal(message.keys.error) as string)
    : entry;
}

/** @apparts/prep describes an access rule by two members of its function: `description` and `returns`. */
export function appartsRuleDocs(rule: object): { description?: string; returns: Declared[] } {
  const { description, returns } = rule as { description?: unknown; returns?: unknown };
  const entries: unknown[] = Array.isArray(returns) ? returns.flat() : [];
  return {
    ...(typeof description === "string" && { description }),
    returns: entries.flatMap((entry) => {
      const declared = declarationOf(fromAppartsEntry(entry));
      return declared ? { source: "access", ...declared } : [];
    }),
  };
}
