import type { AnyApiDescription } from "@prepkit/types";
import { resolved, withPresence, type Node } from "@prepkit/types/internal";
import {
  JsonSchemaWriter,
  NameScope,
  openDescription,
  parsePath,
  pascalCase,
  pathBelow,
  readBasePath,
  variantsOf,
  type FlatToken,
  type Route,
} from "@prepkit/types/internal/api";
import { describeAccess } from "../access-text";
import { routeLabel, serversOf, type DocsOptions } from "../docs-options";
import { fieldsOf } from "../fields";
import { headersOf, protocolRemarks } from "../protocol-headers";
import { requestBodyOf, responsesOf } from "./bodies";
import type { OpenApiDocument, Operation, Parameter } from "./document";
import { parameterFor } from "./parameters";
import { SecurityWriter } from "./security";

const METHODS = new Set(["get", "put", "post", "delete", "options", "head", "patch", "trace"]);

const namesIn = (tokens: readonly FlatToken[]): string[] =>
  tokens.flatMap((token) => (token.kind === "text" ? [] : token.name));

function templateOf(tokens: readonly FlatToken[], names: readonly string[]): string {
  let next = 0;
  const path = tokens.map((token) =>
    token.kind === "text"
      ? token.text.replace(/[{}?]/g, encodeURIComponent)
      : `{${names[next++] ?? ""}}`,
  );
  return path.join("").replace(/(?<=.)\/$/, "") || "/";
}

class DocumentWriter {
  readonly paths: OpenApiDocument["paths"] = {};
  readonly schemas = new JsonSchemaWriter({ prefix: "#/components/schemas/", isTwoWay: true });
  readonly security = new SecurityWriter();
  private readonly operationIds = new NameScope();
  /**
   * OpenAPI forbids paths that differ only in their parameters' names, so all such paths use the
   * names of the first.
   */
  private readonly parameterNames = new Map<string, string[]>();

  /**
   * Adds a route. OpenAPI has no optional segments, so each variant of the path becomes an
   * operation. `path` is relative to the base path. For a route outside the base path it is
   * undefined, and the route gets its own `servers`.
   */
  add(
    route: Route,
    path: string | undefined,
    tag: string | undefined,
    servers: Operation["servers"],
  ): void {
    const variants = variantsOf(parsePath(path ?? route.path));
    const allNames = namesIn(variants[0] ?? []);
    for (const tokens of variants) {
      const own = namesIn(tokens);
      const shape = templateOf(tokens, []);
      const shown = this.parameterNames.get(shape) ?? own;
      this.parameterNames.set(shape, shown);
      const operations = (this.paths[templateOf(tokens, shown)] ??= {});
      const missing = allNames.filter((name) => !own.includes(name));
      const wanted =
        missing.length > 0 ? `${route.id}Without${pascalCase(missing.join(" "))}` : route.id;
      const safeId = wanted.replace(
        /\W/gu,
        (character) => `u${(character.codePointAt(0) ?? 0).toString(16)}`,
      );
      const earlier = operations[route.method];
      if (earlier && !earlier.servers !== !servers)
        throw new TypeError(
          `${routeLabel(route)} has the same path as another route once the basePath is left out, which OpenAPI cannot say. Hide one, or give no basePath.`,
        );
      operations[route.method] ??= {
        ...this.operation(
          route,
          this.operationIds.claim(safeId),
          tag,
          this.parameters(route, tokens, shown),
        ),
        servers,
      };
    }
  }

  private parameters(
    route: Route,
    tokens: readonly FlatToken[],
    shown: readonly string[],
  ): Parameter[] {
    const { receives } = route;
    const declared = new Map(fieldsOf(receives.params));
    const inPath = tokens
      .filter((token) => token.kind !== "text")
      .map(({ kind, name }, index) => {
        const field = withPresence(declared.get(name) ?? { type: "string" }, false);
        const description = [field.description, "The rest of the path, slashes included."]
          .filter(Boolean)
          .join(" ");
        return parameterFor(
          shown[index] ?? name,
          kind === "wildcard" ? { type: "string", description } : field,
          "path",
          this.schemas,
        );
      });
    const places = [
      ["query", receives.query],
      ["header", headersOf(route)],
      ["cookie", receives.cookies],
    ] as const;
    return [
      ...inPath,
      ...places.flatMap(([place, part]) =>
        fieldsOf(part).map(([name, field]) => parameterFor(name, field, place, this.schemas)),
      ),
      ...this.otherQueryKeys(receives.query),
    ];
  }

  /**
   * Describes a query's catch-all keys as an exploded object, which is how OpenAPI allows keys of
   * any name.
   */
  private otherQueryKeys(query: Node | undefined): Parameter[] {
    const node = query && resolved(query);
    if (node?.type !== "object" || !node.values) return [];
    const schema = this.schemas.write({ type: "map", values: node.values }, "input");
    const name = new NameScope(Object.keys(node.keys)).claim("others");
    return [{ name, in: "query", required: false, style: "form", explode: true, schema }];
  }

  private operation(
    route: Route,
    operationId: string,
    tag: string | undefined,
    parameters: Parameter[],
  ): Operation {
    const advice = typeof route.deprecated === "string" && `Deprecated: ${route.deprecated}`;
    return {
      operationId,
      summary: route.title?.trim() ? route.title : routeLabel(route),
      description: [
        route.description,
        advice,
        ...protocolRemarks(route),
        `Access: ${describeAccess(route.access)}`,
      ]
        .filter(Boolean)
        .join("\n\n"),
      tags: tag === undefined ? undefined : [tag],
      deprecated: route.deprecated ? true : undefined,
      "x-beta": route.beta,
      "x-experimental": route.experimental,
      "x-paged": route.paged,
      "x-rate-limit": route.rateLimit,
      security: this.security.requirements(route.access),
      parameters: parameters.length > 0 ? parameters : undefined,
      requestBody: requestBodyOf(route, this.schemas),
      responses: responsesOf(route, this.schemas),
    };
  }
}

/**
 * The API as an OpenAPI 3.1 document.
 * @example
 * apiToOpenApi(getApi(app), { title: "Shop", servers: ["https://api.example.com"] });
 */
export function apiToOpenApi(api: AnyApiDescription, options: DocsOptions = {}): OpenApiDocument {
  const { routes, sections } = openDescription(api, "apiToOpenApi", { basePath: options.basePath });
  const { title = "API", version = "1.0.0", description } = options;
  const writer = new DocumentWriter();
  const tags = new Map(sections.map((section) => [section.id, section.title]));
  const base = readBasePath(options.basePath);
  const given = serversOf(options);
  const serversAt = (prefix: string): OpenApiDocument["servers"] =>
    (given.length > 0 ? given : [{ url: "" }]).map((server) => ({
      ...server,
      url: server.url.replace(/\/$/, "") + prefix || "/",
    }));
  for (const route of routes) {
    if (!METHODS.has(route.method)) continue;
    const path = pathBelow(base, route.path);
    writer.add(
      route,
      path,
      tags.get(route.section ?? ""),
      path === undefined ? serversAt("") : undefined,
    );
  }
  const document: OpenApiDocument = {
    openapi: "3.1.0",
    info: { title, version, description },
    servers: serversAt(base),
    tags: sections.map((section) => ({
      name: section.title,
      description: section.description,
    })),
    paths: writer.paths,
    components: {
      schemas: writer.schemas.writeNamedTypes(),
      securitySchemes: writer.security.schemes,
    },
  };
  // The round trip removes undefined members, and leaves nothing shared with the description.
  return JSON.parse(JSON.stringify(document)) as OpenApiDocument;
}
