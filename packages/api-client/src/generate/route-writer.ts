import type { Definition, ResponseDescription, RouteDescription } from "@prepkit/types";
import {
  guardOf,
  kindsOf,
  matchesMediaType,
  mayBeAbsent,
  nodesIn,
  parsePath,
  resolved,
  toNode,
  type Node,
  type PathToken,
} from "@prepkit/types/internal";
import type { PathPart } from "../runtime/route";
import { catchersOf } from "./catchers";
import { schemaSource } from "./schema-writer";
import { block, comment, deprecation, literal, quote } from "./source";
import { typeName, union, type TypeWriter } from "./type-writer";

/** What one route adds to an SDK. */
export interface RouteSource {
  readonly declarations: readonly string[];
  readonly docs: string;
  /** An arrow function. */
  readonly method: string;
}

const INPUT_KEYS = { params: "params", query: "query", headers: "headers", body: "data" } as const;

function pathParts(tokens: readonly PathToken[]): PathPart[] {
  return tokens.map((token) => {
    if (token.kind === "text") return token.text;
    if (token.kind === "group") return { optional: pathParts(token.tokens) };
    return token.kind === "param" ? { param: token.name } : { rest: token.name };
  });
}

function canBeLeftOut(node: Node): boolean {
  const target = resolved(node);
  return (
    mayBeAbsent(node, "input") ||
    (target.type === "object" &&
      Object.values(target.keys).every((field) => mayBeAbsent(field, "input")))
  );
}

/** The fields that take both null and the text "null". */
function nullableTexts(definition: Definition | undefined): string[] {
  const node = definition && resolved(toNode(definition));
  return Object.entries(node?.type === "object" ? node.keys : {})
    .filter(([, field]) => kindsOf(field).includes("null") && guardOf(field, "is")("null", 0))
    .map(([key]) => key);
}

/** Whether prepkit sends the answer. Where nothing is declared, the handler may send any text itself. */
const isChecked = ({ kind, body }: ResponseDescription): boolean =>
  kind !== "manual" && !(kind === "json" && body?.type === "/" && body.optional);

function fileKeysOf(body: Definition | undefined): string[] {
  const node = body && resolved(toNode(body));
  return Object.entries(node?.type === "object" ? node.keys : {})
    .filter(([, field]) => nodesIn(field).some(({ type }) => type === "file"))
    .map(([key]) => key);
}

/** Writes the types and the method of one route. */
export class RouteWriter {
  private readonly declarations: string[] = [];
  /** The constant of each type that has a schema. */
  private readonly schemas = new Map<string, string>();
  private eventType: string | undefined;
  private readonly route: RouteDescription;
  private readonly prefix: string;
  private readonly types: TypeWriter;
  private readonly withSchemas: boolean;

  constructor(route: RouteDescription, id: string, types: TypeWriter, withSchemas: boolean) {
    this.route = route;
    this.prefix = typeName(id);
    this.types = types;
    this.withSchemas = withSchemas;
  }

  write(): RouteSource {
    const { method, path, title, description, deprecated, beta, experimental, returns } =
      this.route;
    const extend = this.extendType();
    const input = this.input(extend !== undefined);
    const successes = returns.filter(({ status }) => status < 400);
    const events = successes.find(({ kind }) => kind === "events")?.body;
    if (events)
      this.eventType = this.declare("Event", this.types.write(toNode(events), "output"), [events]);
    const json = successes.filter(({ kind, body }) => kind === "json" && body && method !== "head");
    const declareBodies = (role: string, all: readonly ResponseDescription[]): string =>
      this.declare(
        role,
        union(all.map((one) => this.bodyType(one))),
        all.length === json.length ? json.flatMap(({ body }) => body ?? []) : [],
      );
    const result = declareBodies("Result", successes);
    const uses = this.extras(
      json,
      json.length === successes.length || json.length === 0 ? result : declareBodies("Data", json),
    );
    const outcome = this.outcome(successes, result);
    const catchers = catchersOf(returns);
    const catchersType = this.types.scope.claim(`${this.prefix}Catchers`);
    const signatures = catchers.map(
      ({ name, responses }) =>
        `${name}(catcher: runtime.Catcher<${union(responses.map((one) => this.bodyType(one)))}>): this;`,
    );
    this.declarations.push(`export interface ${catchersType} ${block(signatures)}`);

    const [, version, rest = path] = /^\/v\/([1-9]\d{0,8})(\/.*)$/s.exec(path) ?? [];
    const spec = block([
      `method: ${quote(method.toUpperCase())},`,
      ...(version === undefined ? [] : [`version: ${version},`]),
      `path: ${literal(pathParts(parsePath(rest)))},`,
      `catchers: ${block(catchers.map(({ name, match }) => `${name}: ${literal(match)},`))},`,
      ...(successes.every(isChecked) ? ["json: true,"] : []),
      ...(uses.length > 0 ? [`uses: [${uses.join(", ")}],`] : []),
    ]);
    const extended = (type: string): string =>
      extend ? `runtime.Extended<${type}, Extend>` : type;
    const stream = events && successes.length === 1 ? ` & ${extended(result)}` : "";
    const call = `runtime.callRoute(client, ${spec}${input ? ", input" : ""})`;
    return {
      declarations: this.declarations,
      docs: comment([
        title,
        description,
        `\`${method.toUpperCase()} ${path}\``,
        beta && "@beta",
        experimental && "@experimental",
        deprecation(deprecated),
      ]),
      method: `${extend ? `<const Extend extends ${extend} = Record<never, never>>` : ""}(${input ?? ""}): runtime.Call<Base, ${extended(result)}, ${extend ? `runtime.ExtendedOutcome<${outcome}, Extend>` : outcome}, ${catchersType}>${stream} => ${call}`,
    };
  }

  /** The run-time helpers that this route needs, in the order in which they wrap each other. */
  private extras(json: readonly ResponseDescription[], jsonType: string): string[] {
    const { accepts = ["json"], receives, returns } = this.route;
    const fileKeys = fileKeysOf(receives.body);
    const fileTypes = returns.flatMap(({ kind, mediaType = "*/*" }) =>
      kind === "file" ? mediaType : [],
    );
    const refusesHtml = !matchesMediaType(fileTypes, "text/html") && returns.every(isChecked);
    const format =
      fileKeys.length > 0 ? "multipart" : accepts.includes("json") ? undefined : accepts[0];
    const [schema, eventSchema] = [
      this.schemas.get(jsonType),
      this.schemas.get(this.eventType ?? ""),
    ];
    const statuses = [...new Set(json.map(({ status }) => status))];
    const textParts = ["query", "headers", ...(format ? (["body"] as const) : [])] as const;
    return [
      ...textParts.map((part) => {
        const keys = nullableTexts(receives[part]);
        return (
          keys.length > 0 && `runtime.refusesNull(${quote(INPUT_KEYS[part])}, ${literal(keys)})`
        );
      }),
      format && `runtime.sendsForm(${quote(format)}, ${literal(fileKeys)})`,
      schema && `runtime.validates(options, ${schema}, ${literal(statuses)})`,
      fileTypes.length > 0 &&
        `runtime.readsFile(${String(statuses.includes(200))}, ${String(refusesHtml)})`,
      this.eventType &&
        `runtime.readsEvents(${eventSchema ? `options.validateResponses && ${eventSchema}` : ""})`,
    ].filter((extra) => typeof extra === "string");
  }

  private declare(role: string, type: string, definitions: readonly Definition[] = []): string {
    const name = this.types.scope.claim(this.prefix + role);
    this.declarations.push(`export type ${name} = ${type};`);
    if (this.withSchemas && definitions.length > 0) {
      const constant = this.types.scope.claim(
        `${name.replace(/^./u, (first) => first.toLowerCase())}Schema`,
      );
      this.declarations.push(
        `export const ${constant} = ${schemaSource(name, definitions, ["Result", "Data", "Event"].includes(role))};`,
      );
      this.schemas.set(name, constant);
    }
    return name;
  }

  /** The type of what a caller may ask for, where the route has fields that load on demand. */
  private extendType(): string | undefined {
    const { query } = this.route.receives;
    const node = query && resolved(toNode(query));
    const extend = node?.type === "object" ? node.keys.extend : undefined;
    return extend?.semantic === "extend"
      ? this.declare("Extend", this.types.write(extend, "input"))
      : undefined;
  }

  /** The method's parameter, if it has one. */
  private input(isExtendable: boolean): string | undefined {
    const parts = Object.entries(INPUT_KEYS).flatMap(([part, key]) => {
      const definition = this.route.receives[part as keyof typeof INPUT_KEYS];
      if (!definition) return [];
      const node = toNode(definition);
      const type = this.declare(typeName(part), this.types.write(node, "input"), [definition]);
      return { key, type, isOptional: canBeLeftOut(node) };
    });
    if (parts.length === 0) return undefined;
    const name = this.declare(
      "Input",
      block(
        parts.map(({ key, type, isOptional }) =>
          isOptional ? `${key}?: ${type} | undefined;` : `${key}: ${type};`,
        ),
      ),
    );
    return `input${parts.every(({ isOptional }) => isOptional) ? "?" : ""}: ${name}${isExtendable ? " & { extend?: Extend | undefined }" : ""}`;
  }

  private bodyType({ kind, body, error, status }: ResponseDescription): string {
    if (kind === "empty" || this.route.method === "head") return "undefined";
    if (kind === "file") return "globalThis.File";
    if (kind === "events") return `AsyncIterable<${this.eventType ?? "unknown"}>`;
    if (!body) return "unknown";
    const node = toNode(body);
    if (kind === "error")
      return this.types.named(`${error ?? String(status)} error`, node, "output");
    return union([
      this.types.write(node, "output"),
      ...(mayBeAbsent(node, "output") && node.type !== "/" ? ["undefined"] : []),
    ]);
  }

  private outcome(successes: readonly ResponseDescription[], result: string): string {
    const failures = this.route.returns.filter(({ status }) => status >= 400);
    const members = [
      ...successes.map((one) => {
        const data = successes.length === 1 ? result : this.bodyType(one);
        return `{ ok: true; status: ${one.kind === "manual" ? "number" : String(one.status)}; data: ${data}; headers: Headers }`;
      }),
      ...failures.map((one) => {
        const error =
          one.error === undefined ? "runtime.UndeclaredText | undefined" : quote(one.error);
        return `{ ok: false; status: ${String(one.status)}; error: ${error}; body: ${this.bodyType(one)} }`;
      }),
      `runtime.OtherFailure<${union(failures.map(({ status }) => String(status)))}>`,
    ];
    const name = this.types.scope.claim(`${this.prefix}Outcome`);
    this.declarations.push(
      `export type ${name} =${members.map((member) => `\n  | ${member}`).join("")};`,
    );
    return name;
  }
}
