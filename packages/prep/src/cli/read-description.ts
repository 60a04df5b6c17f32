import {
  array,
  boolean,
  enumOf,
  float,
  int,
  lazy,
  obj,
  objValues,
  oneOf,
  string,
  value,
  type AnySchema,
  type AnyApiDescription,
} from "@prepkit/types";
import {
  childrenOf,
  constraintsOf,
  depthFirst,
  formatIssues,
  isRecord,
  kindsOf,
} from "@prepkit/types/internal";
import { openDescription, parsePath } from "@prepkit/types/internal/api";
import { TextDecoder } from "node:util";
import { oneLineMessage, UsageError } from "./usage-error";

/**
 * Turns a function that throws on bad input into a check, which returns true or the error's
 * message.
 */
function readable(read: (value: never) => unknown): (value: unknown) => true | string {
  return (given) => {
    try {
      // The value is unchecked on purpose: `read` throws if it has the wrong type.
      read(given as never);
      return true;
    } catch (error) {
      return oneLineMessage(error);
    }
  };
}

const definition = obj({}).optional();
const text = string().optional();
const texts = array(string()).optional();
const access: AnySchema = lazy("Access", () =>
  oneOf(
    obj({ kind: value("anybody") }),
    obj({
      kind: value("rule"),
      description: text,
      scopes: texts,
      origins: texts,
      token: obj({
        issuer: texts,
        audience: texts,
        typ: texts,
        algorithms: texts,
        claims: definition,
      }).optional(),
    }),
    obj({ kind: enumOf(["and", "or"]), rules: array(access) }),
  ),
);
const response = obj({
  status: int().min(200).max(599),
  kind: enumOf(["json", "error", "empty", "manual", "file", "events"]),
  error: text,
  description: text,
  body: definition,
  data: definition,
  headers: definition,
  resumable: value(true).optional(),
});
const route = obj({
  method: string().pattern(/^[a-z-]+$/),
  path: string().check(readable(parsePath)),
  title: text,
  description: text,
  name: text,
  deprecated: oneOf(boolean(), string()).optional(),
  access,
  receives: obj({
    params: definition,
    query: definition,
    headers: definition,
    cookies: definition,
    body: definition,
  }),
  tool: obj({ name: text }).optional(),
  libraries: texts,
  accepts: array(enumOf(["json", "form", "multipart", "text"])).optional(),
  rawBody: value(true).optional(),
  paged: value(true).optional(),
  nulls: value("absent").optional(),
  bodyLimit: int().min(1).optional(),
  idempotency: obj({ required: value(true).optional() }).optional(),
  rateLimit: obj({
    name: string(),
    limit: float().optional(),
    seconds: float().optional(),
  }).optional(),
  returns: array(response),
  errorEnvelope: obj({ textAt: array(oneOf(string(), int().min(0))).optional() }).optional(),
});
const description = obj({
  version: enumOf([1, 2]),
  types: objValues(obj({ name: text, title: text, description: text })).optional(),
  routes: array(route),
  sections: array(obj({ id: string(), title: string(), description: text })),
});

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. The text must start with an ASCII character, as JSON does. */
export function decodeFile(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0
      ? "utf-16be"
      : first === 0xff || second === 0
        ? "utf-16le"
        : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function parse(bytes: Uint8Array, source: string): unknown {
  let content: string;
  try {
    content = decodeFile(bytes);
  } catch {
    throw new UsageError(`${source} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
  try {
    return JSON.parse(content);
  } catch (error) {
    throw new UsageError(
      `${source} is not JSON: ${content.trim() === "" ? "it is empty." : oneLineMessage(error)}`,
    );
  }
}

/** Throws where a definition cannot be linked, or its constraints cannot be built. */
function checkSchemas(api: AnyApiDescription): void {
  if (api.version === 2 && !isRecord(api.types)) throw new TypeError("types: Expected an object");
  const roots = openDescription(api, "readDescription").routes.flatMap(({ receives, returns }) => [
    ...Object.values(receives),
    ...returns.flatMap(({ body, headers }) => [body ?? [], headers ?? []].flat()),
  ]);
  depthFirst(roots, (node) => {
    constraintsOf(node);
    if (node.type === "ref" && readable(kindsOf)(node) !== true)
      throw new TypeError(
        `The type ${node.ref} leads back to itself with no object or list between.`,
      );
    return childrenOf(node);
  });
}

/** Reads a saved or served description. `source` names it in errors. */
export function readDescription(bytes: Uint8Array, source: string): AnyApiDescription {
  const data = parse(bytes, source);
  if (isRecord(data) && "openapi" in data)
    throw new UsageError(
      `${source} is an OpenAPI file. Use the description instead: \`prepkit docs --format json\`, or api.json of serveDocs().`,
    );
  if (isRecord(data) && typeof data.version === "number" && data.version > 2)
    throw new UsageError(
      `${source} has version ${String(data.version)}. Upgrade prepkit to read it.`,
    );
  const result = description.safeParse(data);
  if (!result.ok)
    throw new UsageError(
      `${source} is not an API description: ${formatIssues(result.issues.slice(0, 3))}`,
    );
  // Return the original data, because the schema above lists only the members that the commands
  // depend on.
  const api = data as AnyApiDescription;
  const checked = readable(checkSchemas)(api);
  if (checked !== true) throw new UsageError(`${source} is not an API description: ${checked}`);
  return api;
}
