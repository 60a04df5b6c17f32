import type { SecurityScheme } from "@prepkit/types";
import { withoutUndefined } from "@prepkit/types/internal";
import { forbidden, FORBIDDEN_TEXT } from "../outcomes/built-in";
import { httpErrorSchema, type ResponseSchema, type Returnable } from "../outcomes/declarations";
import type { HttpError } from "../outcomes/outcomes";
import { readReturns } from "../outcomes/returns";
import { planOf, refused, ANONYMOUS, markAsUnfinishedRule, withPlan } from "./rule";
import type { AccessRule, CheckedRequest, Claims, Clear } from "./types";

/**
 * Grants access to everybody.
 * @example
 * prepare({ hasAccess: anybody }, () => "ok");
 */
export const anybody: () => undefined = withPlan(() => undefined, {
  decide: () => ANONYMOUS,
  access: { kind: "anybody" },
  returns: [],
  userFunctions: [],
});

const rejection = httpErrorSchema(403, FORBIDDEN_TEXT);

/**
 * Refuses with the generic 403. Use it as a rule, or call it inside one and declare `rejectAccess.returns`.
 * @example
 * prepare({ hasAccess: rejectAccess }, () => "never");
 */
export const rejectAccess: (() => never) & {
  readonly returns: ResponseSchema<HttpError<403, typeof FORBIDDEN_TEXT>>;
} = withPlan(
  Object.assign(
    (): never => {
      throw forbidden.create();
    },
    { returns: rejection },
  ),
  {
    decide: () => refused(),
    access: { kind: "rule", description: "nobody" },
    returns: readReturns([rejection], "access"),
    userFunctions: [],
  },
);

/**
 * Skips the check on the result while `Rule` is `unknown`, as it is inside `or` and the like until
 * the compiler has inferred the function's type.
 */
type ClearOnceRead<Rule, Result> = unknown extends Rule ? unknown : Clear<Result>;

export interface AccessFnOptions<Rule> {
  /** The rule itself. It gets the checked request, and after a log-in the caller. */
  fn: Rule;
  /** Who passes, in a few words: "is the owner". */
  description?: string;
  /** The answers with which it can refuse. */
  returns?: readonly (Returnable | readonly Returnable[])[];
  /** The credentials that it reads, for the OpenAPI file. */
  scheme?: SecurityScheme;
}

/**
 * Describes a rule for the docs and the SDK. The given function is left as it is.
 * @example
 * const isAdmin = accessFn({ description: "is an admin", fn: (_req, token) => token.role === "admin" });
 */
export function accessFn<Result = never, Req = CheckedRequest, Auth = Claims, Rule = unknown>(
  options: AccessFnOptions<
    Rule & AccessRule<Req, Auth, Result> & NoInfer<ClearOnceRead<Rule, Result>>
  >,
): Rule extends (...parameters: infer Given) => unknown
  ? (...parameters: Given) => Result
  : AccessRule<Req, Auth, Result>;
export function accessFn({
  fn,
  description,
  returns = [],
  scheme,
}: AccessFnOptions<AccessRule<unknown, unknown>>): AccessRule<unknown, unknown> {
  const plan = planOf(fn, "The fn of accessFn()");
  const plain = plan.access.kind === "rule" && !plan.access.scheme ? plan.access : undefined;
  const own = withoutUndefined({
    kind: "rule",
    description,
    scheme,
    scopes: plain?.scopes,
  } as const);
  return withPlan((req, auth) => fn(req, auth), {
    ...plan,
    // A combined rule keeps its parts beside the new description, because the docs still need their
    // security schemes.
    access:
      description === undefined && !scheme
        ? plan.access
        : plain
          ? own
          : { kind: "and", rules: [plan.access, own] },
    returns: [...readReturns(returns, "access"), ...plan.returns],
  });
}
markAsUnfinishedRule(accessFn, "accessFn({ fn, description })");
