import type { Node } from "../definition/node";
import { mapValues, withoutUndefined } from "../definition/records";
import type {
  InputPart,
  ResponseDescription,
  RouteDescription,
  SectionDescription,
  SecurityScheme,
} from "./description";

// The parts of an API description, generic over whether their schemas are nodes or definitions.

export type Access<Schema = Node> =
  | { kind: "anybody" }
  | {
      kind: "rule";
      description?: string;
      scheme?: SecurityScheme;
      scopes?: string[];
      origins?: string[];
      token?: {
        issuer?: string[];
        audience?: string[];
        typ?: string[];
        algorithms?: string[];
        claims?: Schema;
      };
    }
  | { kind: "and" | "or"; rules: Access<Schema>[] };

export interface Answer<Schema = Node> extends Omit<
  ResponseDescription,
  "body" | "data" | "headers"
> {
  data?: Schema;
  body?: Schema;
  headers?: Schema;
}

export interface RouteWith<Schema> extends Omit<
  RouteDescription,
  "access" | "receives" | "returns"
> {
  access: Access<Schema>;
  receives: Partial<Record<InputPart, Schema>>;
  returns: Answer<Schema>[];
}

export interface ApiWith<Schema> {
  readonly routes: readonly RouteWith<Schema>[];
  readonly sections: SectionDescription[];
}

export interface Route extends RouteWith<Node> {
  /** Unique among the routes: `getUserInfo`. */
  readonly id: string;
  /** Its property path in an SDK: `["user", "info", "get"]`. */
  readonly keys: readonly string[];
}

/** The one form on which the docs, the OpenAPI file, the SDK, the diff and the mock work. */
export interface Api extends ApiWith<Node> {
  readonly routes: readonly Route[];
}

/**
 * Copies the route with `change` applied to each schema. `place` names that schema for error messages. Key
 * order is kept.
 */
export function mapSchemas<From, To>(
  route: RouteWith<From>,
  change: (schema: From, place: string) => To,
): RouteWith<To> {
  const at = (part: string, schema: From | undefined): To | undefined =>
    schema === undefined
      ? undefined
      : change(schema, `${route.method.toUpperCase()} ${route.path} ${part}`);
  const mapAccess = (access: Access<From>): Access<To> => {
    if (access.kind === "anybody") return { ...access };
    if (access.kind !== "rule") return { ...access, rules: access.rules.map(mapAccess) };
    const { token } = access;
    return withoutUndefined({
      ...access,
      token: token && withoutUndefined({ ...token, claims: at("claims", token.claims) }),
    });
  };
  return {
    ...route,
    access: mapAccess(route.access),
    receives: withoutUndefined(
      mapValues<From, To | undefined>(route.receives, (schema, part) => at(part, schema)),
    ),
    returns: route.returns.map((one) => {
      // A spread followed by more properties gives each copy its own V8 hidden class, which is slow in a large
      // API.
      const answer = withoutUndefined<object>(one) as RouteWith<To>["returns"][number];
      for (const key of ["body", "data", "headers"] as const)
        if (one[key] !== undefined) answer[key] = at(`${String(one.status)} ${key}`, one[key]);
      return answer;
    }),
  };
}
