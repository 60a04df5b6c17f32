import { insufficientScope, unauthorized } from "../outcomes/built-in";
import { noToken } from "./credentials";
import { granted, refused, ruleFor, markAsUnfinishedRule } from "./rule";
import type { Claims } from "./types";

/** A token, or whatever else `authenticate` or `apiKeyAuth` found. */
interface Scoped {
  readonly scope?: unknown;
  readonly scp?: unknown;
}

/**
 * Lets `Claims` be passed. The compiler's weak type detection rejects it as `Scoped`, since the two
 * declare no property in common.
 */
type AnyToken = Pick<Claims, "nbf">;

/** The characters that OAuth 2 allows in a scope. None of them needs escaping in a header. */
const SCOPE = /^[!#-[\]-~]+$/;

function heldBy({ scope, scp }: Scoped): unknown[] {
  return [scope, scp].flatMap((claim): unknown[] =>
    typeof claim === "string" ? claim.split(" ") : Array.isArray(claim) ? claim : [],
  );
}

/**
 * Requires all of these scopes in the token's `scope` or `scp`, which may be text or a list.
 * @example
 * hasAccess: jwtAnd(key)(scopes("orders:write"))
 */
export function scopes(
  ...names: readonly string[]
): (req: unknown, token: Scoped | AnyToken | undefined) => Promise<true> {
  if (names.length === 0 || !names.every((name) => typeof name === "string" && SCOPE.test(name)))
    throw new TypeError(
      'scopes() takes one or more names with no space, as in scopes("read", "write").',
    );
  const challenge = `Bearer error="insufficient_scope", scope="${names.join(" ")}"`;
  return ruleFor({
    decide(_req, token) {
      if (!token) return noToken(undefined);
      const held = heldBy(token);
      return names.every((name) => held.includes(name))
        ? granted(true)
        : refused(
            insufficientScope.create(`This needs: ${names.join(" ")}`, {
              "WWW-Authenticate": challenge,
            }),
          );
    },
    access: {
      kind: "rule",
      description: `has the scope${names.length > 1 ? "s" : ""} ${names.join(", ")}`,
      scopes: [...names],
    },
    returns: [unauthorized.declared, insufficientScope.declared],
    lacksCaller: true,
    userFunctions: [],
  });
}
markAsUnfinishedRule(scopes, 'scopes("name")');
