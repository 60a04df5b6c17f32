import { mayBeAbsent, resolved, type Node } from "@prepkit/types/internal";
import { parsePath, type Answer, type PathToken, type Route } from "@prepkit/types/internal/api";
import type { PathPart } from "../runtime/route";
import { catchersOf } from "./catchers";
import { extrasOf, isChecked } from "./extras";
import type { SharedParts } from "./shared-parts";
import { block, comment, deprecation, indent, literal, lowerFirst, quote } from "./source";
import { typeName, union } from "./type-writer";

/**
 * The source code that one route adds to an SDK. The function's name is passed in later, after all
 * types have claimed their names.
 */
export interface RouteSource {
  readonly wantedName: string;
  readonly declarations: (name: string) => string;
  readonly docs: string;
  /** Writes the arrow function that `createApi` returns for this route. */
  readonly method: (name: string) => string;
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

/** Writes the types and the function of one route. */
export class RouteWriter {
  private readonly declarations: string[] = [];
  /** Maps a type's name to the name of its schema constant, if it has one. */
  private readonly schemas = new Map<string, string>();
  private eventType: string | undefined;
  private readonly route: Route;
  private readonly prefix: string;
  private readonly shared: SharedParts;

  constructor(route: Route, shared: SharedParts) {
    // If a custom error envelope has no `textAt`, the client cannot find the error text and can
    // tell errors apart only by status.
    const hasNoText = route.errorEnvelope && !route.errorEnvelope.textAt;
    this.route = hasNoText
      ? { ...route, returns: route.returns.map((one) => ({ ...one, error: undefined })) }
      : route;
    this.prefix = typeName(route.id);
    this.shared = shared;
  }

  write(): RouteSource {
    const { method, path, returns } = this.route;
    const extend = this.extendType();
    const input = this.input(extend !== undefined);
    const successes = returns.filter(({ status }) => status < 400);
    const { result, checks } = this.results(successes);
    const outcome = this.outcome(successes, result);
    const catchers = this.catchers();
    const extended = (type: string): string =>
      extend ? `runtime.Extended<${type}, Extend>` : type;
    const stream = this.eventType && successes.length === 1 ? ` & ${extended(result)}` : "";
    const call = `runtime.Call<Base, ${extended(result)}, ${extend ? `runtime.ExtendedOutcome<${outcome}, Extend>` : outcome}, ${catchers.type}${this.route.idempotency ? " & runtime.Idempotent" : ""}>${stream}`;
    const generic = extend && `const Extend extends ${extend} = Record<never, never>`;
    const passed = input ? ", input" : "";
    const signature = `<Base extends runtime.Request${generic ? `, ${generic}` : ""}>(client: runtime.Client<Base>${input ? `, ${input}` : ""}): ${call}`;
    const body = `return runtime.callRoute(client, ${this.spec(successes, catchers.constant)}${passed});`;
    const client = checks ? `runtime.validating(client, options, ${checks})` : "client";
    const label = `${method.toUpperCase()} ${path}`;
    return {
      wantedName: lowerFirst(this.prefix),
      declarations: (name) =>
        `${this.declarations.join("\n")}\n${this.docs(label)}export function ${name}${signature} {\n${indent(body)}\n}`,
      docs: this.docs(`\`${label}\``),
      method: (name) =>
        `${generic ? `<${generic}>` : ""}(${input ?? ""}) => ${name}<Base${extend ? ", Extend" : ""}>(${client}${passed})`,
    };
  }

  private docs(label: string): string {
    const { title, description, deprecated, beta, experimental } = this.route;
    return comment([
      title,
      description,
      label,
      beta && "@beta",
      experimental && "@experimental",
      deprecation(deprecated),
    ]);
  }

  private spec(successes: readonly Answer[], catchers: string): string {
    const { method, path } = this.route;
    const [, version, rest = path] = /^\/v\/([1-9]\d{0,8})(\/.*)$/s.exec(path) ?? [];
    const uses = extrasOf(this.route);
    const textAt = this.route.errorEnvelope?.textAt;
    return block([
      `method: ${quote(method.toUpperCase())},`,
      ...(version === undefined ? [] : [`version: ${version},`]),
      `path: ${literal(pathParts(parsePath(rest)))},`,
      `catchers: ${catchers},`,
      ...(successes.every(isChecked) ? ["json: true,"] : []),
      ...(textAt ? [`textAt: ${literal(textAt)},`] : []),
      ...(uses.length > 0 ? [`uses: [${uses.join(", ")}],`] : []),
    ]);
  }

  /**
   * Declares the result type, and returns its name with the source code of the schemas that
   * `validateResponses` uses.
   */
  private results(successes: readonly Answer[]): { result: string; checks: string | undefined } {
    const events = successes.find(({ kind }) => kind === "events")?.body;
    if (events)
      this.eventType = this.declare("Event", this.shared.types.write(events, "output"), [events]);
    const json = successes.filter(
      ({ kind, body }) => kind === "json" && body && this.route.method !== "head",
    );
    const declareBodies = (role: string, all: readonly Answer[]): string =>
      this.declare(
        role,
        union(all.map((one) => this.bodyType(one))),
        all.length === json.length ? json.flatMap(({ body }) => body ?? []) : [],
      );
    const result = declareBodies("Result", successes);
    const dataType =
      json.length === successes.length || json.length === 0 ? result : declareBodies("Data", json);
    const [data, event] = [this.schemas.get(dataType), this.schemas.get(this.eventType ?? "")];
    const statuses = literal([...new Set(json.map(({ status }) => status))]);
    const members = [
      data && `data: ${data}, statuses: ${statuses}`,
      event && `event: ${event}`,
    ].filter(Boolean);
    return { result, checks: members.length > 0 ? `{ ${members.join(", ")} }` : undefined };
  }

  /** Routes with the same errors share the first one's interface and constant. */
  private catchers(): { type: string; constant: string } {
    const all = catchersOf(this.route.returns);
    const type = this.shared.types.scope.claim(`${this.prefix}Catchers`);
    const signatures = block(
      all.map(
        ({ name, responses }) =>
          `${name}(catcher: runtime.Catcher<${union(responses.map((one) => this.bodyType(one)))}>): this;`,
      ),
    );
    const first = this.shared.registerName(`interface ${signatures}`, type);
    this.declarations.push(
      first === type ? `export interface ${type} ${signatures}` : `export type ${type} = ${first};`,
    );
    const matches = block(all.map(({ name, match }) => `${name}: ${literal(match)},`));
    const own = `${lowerFirst(type)}$`;
    const constant = this.shared.registerName(`const ${matches}`, own);
    if (constant === own) this.declarations.push(`const ${own} = ${matches};`);
    return { type, constant };
  }

  private declare(role: string, type: string, nodes: readonly Node[] = []): string {
    const { types, schemas } = this.shared;
    const name = types.scope.claim(this.prefix + role);
    this.declarations.push(`export type ${name} = ${type};`);
    if (schemas && nodes.length > 0) {
      const constant = types.scope.claim(`${lowerFirst(name)}Schema`);
      this.declarations.push(
        schemas.export(constant, name, nodes, ["Result", "Data", "Event"].includes(role)),
      );
      this.schemas.set(name, constant);
    }
    return name;
  }

  /** Declares the type of the `extend` argument, if the route has fields that load on demand. */
  private extendType(): string | undefined {
    const { query } = this.route.receives;
    const node = query && resolved(query);
    const extend = node?.type === "object" ? node.keys.extend : undefined;
    return extend?.semantic === "extend"
      ? this.declare("Extend", this.shared.types.write(extend, "input"))
      : undefined;
  }

  /**
   * Declares the input types, and returns the source of the method's `input` parameter, if it has
   * one.
   */
  private input(isExtendable: boolean): string | undefined {
    const parts = Object.entries(INPUT_KEYS).flatMap(([part, key]) => {
      const node = this.route.receives[part as keyof typeof INPUT_KEYS];
      if (!node && part === "body" && this.route.rawBody)
        return { key, type: "globalThis.Blob", isOptional: true };
      if (!node) return [];
      const type = this.declare(typeName(part), this.shared.types.write(node, "input"), [node]);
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

  private bodyType({ kind, body, error, status }: Answer): string {
    if (kind === "empty" || this.route.method === "head") return "undefined";
    if (kind === "file") return "globalThis.File";
    if (kind === "events") return `AsyncIterable<${this.eventType ?? "unknown"}>`;
    if (!body) return "unknown";
    if (kind === "error") return this.shared.types.error(error ?? String(status), body);
    return union([
      this.shared.types.write(body, "output"),
      ...(mayBeAbsent(body, "output") && body.type !== "/" ? ["undefined"] : []),
    ]);
  }

  private outcome(successes: readonly Answer[], result: string): string {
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
    const name = this.shared.types.scope.claim(`${this.prefix}Outcome`);
    this.declarations.push(
      `export type ${name} =${[...new Set(members)].map((member) => `\n  | ${member}`).join("")};`,
    );
    return name;
  }
}
