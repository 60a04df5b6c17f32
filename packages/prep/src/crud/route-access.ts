import type { Request } from "express";
import { accessFn, anybody } from "../serve/access/basic-rules";
import { jwtAnd, type JwtKeyLookup } from "../serve/access/jwt";
import type { JwtKey } from "../serve/access/jwt-keys";
import { contextOf, planOf, strictly, valueOf } from "../serve/access/rule";
import type { CheckedRequest, Claims } from "../serve/access/types";

/**
 * `CallableFunction` accepts rules with narrower parameter types, while inline rules still get
 * contextual types.
 */
type Rule<Result> = ((req: CheckedRequest, me: Claims) => Result) | CallableFunction;

export interface CrudRouteOptions {
  /** An access rule, as for `prepare`. With `webtokenkey`, it gets the token. */
  hasAccess?: Rule<unknown>;
  /** A predicate instead: only `true` grants. */
  access?: Rule<boolean | PromiseLike<boolean>>;
  /** The route's heading in the docs. */
  title?: string;
  /** Markdown for the docs. */
  description?: string;
  /** The route's place in the SDK, such as `tags.list`. */
  name?: string;
  /** Offers the route to agents, through `serveMcp`. */
  tool?:
    | boolean
    | {
        /** The route's place in the SDK, such as `tags.list`. */
        name: string;
      };
  /** On `get`: with `false`, a page leaves out `total`, which counts all matches. */
  total?: boolean;
}

/** A route's options, or just its `access` predicate. */
export type CrudRoute = CrudRouteOptions | Rule<boolean | PromiseLike<boolean>>;

/** `and` gives a list of its predicates' results. */
const isAllTrue = (result: unknown): boolean =>
  result === true || (Array.isArray(result) && result.length > 0 && result.every(isAllTrue));

function fromPredicate(predicate: CallableFunction, hasToken: boolean): unknown {
  const { access, decide } = planOf(predicate, "access");
  if (access.kind === "anybody") return anybody;
  const fn = async (req: CheckedRequest, me: unknown): Promise<boolean> => {
    const result = valueOf(
      await decide(req as Request, hasToken ? me : undefined, strictly(contextOf(req))),
    );
    return "rules" in access ? isAllTrue(result) : result === true;
  };
  return accessFn({ fn, description: access.kind === "rule" ? access.description : undefined });
}

export function accessRuleOf(
  { hasAccess, access }: CrudRouteOptions,
  key: { value: JwtKey | JwtKeyLookup } | undefined,
): unknown {
  if ((hasAccess === undefined) === (access === undefined))
    throw new TypeError(
      "Give the route either hasAccess or access. For a public route, write hasAccess: anybody.",
    );
  const rule = access ? fromPredicate(access, key !== undefined) : hasAccess;
  return key ? jwtAnd(key.value)(rule as () => boolean) : rule;
}
