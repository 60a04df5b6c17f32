import type { SecurityScheme } from "@prepkit/types";
import { fingerprint, mapValues } from "@prepkit/types/internal";
import { NameScope, type Access } from "@prepkit/types/internal/api";
import { distinct, accessAlternatives } from "../access-text";

/**
 * The placeholder scheme for rules that name none. OpenAPI cannot mark an operation as protected
 * without a scheme.
 */
const PLACEHOLDER_SCHEME: SecurityScheme = {
  type: "apiKey",
  in: "header",
  name: "Authorization",
  description:
    "An access rule protects the operation, and does not say which credential it reads. This header is only the usual place.",
};

function wantedName(scheme: SecurityScheme): string {
  if (scheme === PLACEHOLDER_SCHEME) return "custom";
  if (scheme.type !== "http") return scheme.type;
  return scheme.bearerFormat === "JWT" ? "jwt" : scheme.scheme.replace(/\W/g, "_");
}

function written(scheme: SecurityScheme, used: ReadonlySet<string>): SecurityScheme {
  if (scheme.type === "oauth2") {
    const named = Object.fromEntries([...used].map((scope) => [scope, scope]));
    return {
      ...scheme,
      flows: mapValues(scheme.flows, (flow) => ({ ...flow, scopes: { ...named, ...flow.scopes } })),
    };
  }
  if (scheme.type !== "http" || scheme.bearerFormat !== "JWT" || /^bearer$/i.test(scheme.scheme))
    return scheme;
  // An `http` scheme must be registered with IANA. A custom one is written as an API key header,
  // which the user fills in.
  return {
    type: "apiKey",
    in: "header",
    name: "Authorization",
    description: `"${scheme.scheme} ", and then a JWT.`,
  };
}

/** Writes each operation's security requirements, and collects the schemes that they name. */
export class SecurityWriter {
  private readonly names = new NameScope();
  private readonly entries = new Map<
    string,
    { name: string; scheme: SecurityScheme; scopes: Set<string> }
  >();

  get schemes(): Record<string, SecurityScheme> {
    return Object.fromEntries(
      [...this.entries.values()].map(({ name, scheme, scopes }) => [name, written(scheme, scopes)]),
    );
  }

  /**
   * The operation's `security` list. Any one entry grants access, and an empty entry allows
   * anonymous callers.
   */
  requirements(access: Access): Record<string, string[]>[] {
    const all = accessAlternatives(access, (rule) => [rule]).map((rules) => {
      const known = rules.flatMap(({ scheme, scopes = [] }) => (scheme ? { scheme, scopes } : []));
      const way =
        known.length === 0 && rules.length > 0
          ? [{ scheme: PLACEHOLDER_SCHEME, scopes: [] }]
          : known;
      const demanded = new Map<string, string[]>();
      for (const { scheme, scopes } of way) {
        const name = this.use(scheme, scopes);
        demanded.set(name, [...new Set([...(demanded.get(name) ?? []), ...scopes])].sort());
      }
      return Object.fromEntries(demanded);
    });
    return all.every((one) => Object.keys(one).length === 0) ? [] : distinct(all);
  }

  private use(scheme: SecurityScheme, scopes: string[]): string {
    const key = fingerprint(scheme);
    const entry = this.entries.get(key) ?? {
      name: this.names.claim(wantedName(scheme)),
      scheme,
      scopes: new Set(),
    };
    this.entries.set(key, entry);
    for (const scope of scopes) entry.scopes.add(scope);
    return entry.name;
  }
}
