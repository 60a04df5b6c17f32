import {
  findWithPermission,
  finderOf,
  findFile,
  findPerCaller,
  isRecord,
  readBrand,
  resolved,
  setBrand,
  type Node,
} from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import type { SecurityScheme } from "@prepkit/types";
import type { Request, Response } from "express";
import { withNextReported } from "../../compat/express/unwrapped";
import { declaredChallenges } from "../access/challenges";
import { schemesIn } from "../access/identify";
import { queryKeysOf } from "../access/places";
import { inputReadersOf, planOf, type RulePlan } from "../access/rule";
import type { Pipeline } from "../pipeline/stage";
import { pipelineFor } from "../pipeline/stages";
import { BodyReader } from "../request/body";
import { addExtend } from "../request/extend";
import { planInput, type InputNodes, type InputPlan } from "../request/input-plan";
import { rawReader, type RawReader } from "../request/raw-body";
import { formOf } from "../request/text-fields";
import { fieldForbidden, mismatchDeclared, tooLarge, unsupportedMedia } from "../outcomes/built-in";
import type { Declared } from "../outcomes/declarations";
import { readReturns } from "../outcomes/returns";
import { declaredIn } from "../response/envelope";
import { bodiesByStatus } from "../response/encoding";
import { passwordKeys } from "../faults/secrets";
import { idempotencyOf } from "../limits/idempotency";
import { planResources, type RouteResources } from "../resources/plan";
import { assertAtomic } from "./atomicity";
import { callSiteOf, nameOfRoute, type CallSite } from "./call-site";
import { DEFAULTS, HOLDS_RESOURCES, inputOf, type GivenOptions } from "./defaults";
import type { Settings } from "./settings";
import { assertOptions } from "./settings";
import { assertFitsTool } from "./tool";

const ENDPOINT = Symbol.for("prepkit.endpoint");
/**
 * Packages that wrap handlers, such as express-async-errors, copy only enumerable keys. So the plan
 * is also reachable through this enumerable key.
 */
const COPIED_KEY = "~prepkit";

/** All that can be worked out before a request arrives. */
export interface EndpointPlan {
  readonly options: GivenOptions;
  /** Where a route with no title was prepared. */
  readonly callSite: CallSite | undefined;
  readonly handler: (req: Request, res: Response, auth: unknown) => unknown;
  readonly rule: RulePlan;
  readonly challenges: readonly string[];
  /** The credentials that the rules read outside the Authorization header, to keep those out of logs. */
  readonly keys: readonly SecurityScheme[];
  readonly receives: InputNodes;
  /** The path parameters that only createPrepare() declares. */
  readonly sharedParams: readonly string[];
  /** The plan for a path that lacks these of the `sharedParams`. */
  readonly without: (lacking: readonly string[]) => EndpointPlan;
  readonly inputs: readonly InputPlan[];
  readonly body: BodyReader | undefined;
  readonly readRaw: RawReader | undefined;
  readonly secretQueryKeys: readonly string[];
  /** Every declared response: those of the handler, of the access rules and of prepkit itself. */
  readonly responses: readonly Declared[];
  readonly bodies: ReadonlyMap<number, Node>;
  /** False when the route has no `returns`, so that its results are sent unchecked. */
  readonly declaresReturns: boolean;
  readonly usesPermissions: boolean;
  readonly resources: RouteResources;
  readonly holdsResources: boolean;
  /** Whether anything but the rules asks for the log-in's result. */
  readonly tracksCaller: boolean;
  readonly pipeline: Pipeline;
  /** Whether a response has fields that depend on the caller. */
  readonly dependsOnCaller: boolean;
  readonly events: (Declared & { body: Node }) | undefined;
}

export function withEndpointPlan<Handler extends object>(
  handler: Handler,
  plan: EndpointPlan,
): Handler {
  return Object.assign(setBrand(handler, ENDPOINT, plan), {
    [COPIED_KEY]: setBrand({}, ENDPOINT, plan),
  });
}

export function planOfEndpoint(handler: unknown): EndpointPlan | undefined {
  const copiedBrand: unknown = typeof handler === "function" && Reflect.get(handler, COPIED_KEY);
  return (readBrand(handler, ENDPOINT) ?? readBrand(copiedBrand, ENDPOINT)) as
    EndpointPlan | undefined;
}

/** The plan for a path with these parameters. */
export function planForPath(plan: EndpointPlan, parameters: readonly string[]): EndpointPlan {
  // The plan may come from a loaded copy of an earlier release, which has no `sharedParams`.
  const { sharedParams = [] } = plan as Partial<EndpointPlan>;
  const lacking = sharedParams.filter((name) => !parameters.includes(name));
  return lacking.length > 0 ? plan.without(lacking) : plan;
}

function planBody(
  node: Node,
  {
    accepts = [findFile(node) ? "multipart" : "json"],
    bodyLimit = wire.DEFAULT_BODY_LIMIT,
    nulls,
  }: Settings,
): BodyReader {
  if (findFile(node) && !accepts.includes("multipart"))
    throw new TypeError('The body has a file(). Add "multipart" to accepts.');
  if ((accepts.includes("form") || accepts.includes("multipart")) && !formOf(node))
    throw new TypeError(
      "A body that takes forms or files must be an obj() schema, or a oneOf() of those.",
    );
  if (findFile(node) && resolved(node).type !== "object")
    throw new TypeError("A body that takes files must be an obj() schema.");
  return new BodyReader(node, accepts, bodyLimit, nulls === "absent");
}

/** An error that is declared twice is listed once, under the first source that gives it. */
function withoutRepeats(responses: readonly Declared[]): Declared[] {
  return responses.filter((one, index) => {
    if (one.kind !== "error") return true;
    const at = responses.findIndex(
      (other) => other.status === one.status && other.error === one.error,
    );
    if (responses[at]?.data !== one.data)
      throw new TypeError(
        `The error ${String(one.status)} "${one.error ?? ""}" is declared twice, with different data. Change one's text, or join the data with oneOf().`,
      );
    return at === index;
  });
}

/** The answer of a route with no `returns`. */
const ANY_VALUE: Declared = {
  kind: "json",
  status: 200,
  source: "handler",
  body: { type: "/", optional: true },
};

function handlerResponses(options: GivenOptions): {
  declared: Declared[];
  declaresReturns: boolean;
} {
  const own = readReturns(options.returns ?? [], "handler");
  const declared = [...own, ...readReturns(options[DEFAULTS]?.returns ?? [], "handler")];
  const declaresReturns = own.length > 0;
  if (!declaresReturns) declared.unshift(ANY_VALUE);
  else if (declared.every(({ kind }) => kind === "error"))
    declared.unshift({ kind: "empty", status: 200, source: "handler" });
  return { declared, declaresReturns };
}

const findRefusing = finderOf(({ permission }) => permission && !permission.omit);

function plan(
  options: GivenOptions,
  handler: unknown,
  callSite: CallSite | undefined,
  lacking: readonly string[] = [],
): EndpointPlan {
  assertOptions(options);
  if (options.hasAccess === undefined)
    throw new TypeError("hasAccess is required. For a public route, write hasAccess: anybody.");
  if (typeof handler !== "function")
    throw new TypeError("The second argument must be the handler function.");
  const rule = planOf(options.hasAccess, "hasAccess");
  if (rule.lacksCaller)
    throw new TypeError("scopes() needs a token. Write jwtAnd(key)(scopes(...)).");
  if (options.strictAccess && rule.ignoresStrictness)
    throw new TypeError(
      "hasAccess has a rule from a release of prepkit that lacks strictAccess, and would ignore it. Upgrade that copy.",
    );
  const { receives, sharedParams } = inputOf(options, rule, lacking);
  const { declared, declaresReturns } = handlerResponses(options);
  const idempotency = idempotencyOf(options.idempotency);
  const resources = planResources(options.use, idempotency && [idempotency.transaction]);
  assertAtomic(options, handler, resources, declared);
  assertFitsTool(options, receives, declared);
  declared.push(...resources.all.flatMap(({ returns }) => returns));
  addExtend(
    receives,
    declared.flatMap(({ body }) => body ?? []),
  );
  const schemes = schemesIn(rule.access);
  const keys = schemes.filter((scheme) => scheme.type === "apiKey");
  const queryKeys = queryKeysOf(keys);
  const inputs = planInput(receives, queryKeys, inputReadersOf(rule), options.nulls === "absent");
  const [events, ...moreEvents] = declared.filter(
    (one): one is Declared & { body: Node } => one.kind === "events",
  );
  if (moreEvents.length > 0)
    throw new TypeError(
      "A route has one httpEventsSchema(). Join the kinds of event with oneOf().",
    );
  const guarded = [
    ...Object.values(receives),
    ...[...declared, ...rule.returns].map(({ body }) => body),
  ]
    .map((node) => node && findWithPermission(node))
    .find(Boolean);
  if (
    [...Object.values(receives), ...declared.map(({ body }) => body)].some(
      (node) => node?.permission ?? node?.onDemand,
    )
  ) {
    throw new TypeError(
      "A permission() or onDemand() applies to a field of obj(), not to a whole input or response.",
    );
  }
  if (guarded && !options.permissions) {
    throw new TypeError(
      `A field needs the permission "${guarded.permission?.name ?? ""}". Add the option permissions: (auth) => [...].`,
    );
  }
  const facts = {
    options,
    handler: withNextReported(handler as EndpointPlan["handler"]),
    rule,
    inputs,
    usesPermissions: guarded !== undefined,
    resources,
    events,
    holdsResources: options[HOLDS_RESOURCES] === true || resources.all.length > 0,
  };
  const pipeline = pipelineFor(facts);
  const takesBody = receives.body !== undefined || options.rawBody === true;
  const responses = withoutRepeats([
    ...(inputs.length > 0 || takesBody ? [mismatchDeclared] : []),
    ...declared,
    ...rule.returns.filter(({ source }) => source === "access"),
    ...rule.returns.filter(({ source }) => source !== "access"),
    ...(Object.values(receives).some(findRefusing) ? [fieldForbidden.declared] : []),
    ...(takesBody ? [tooLarge.declared, unsupportedMedia.declared] : []),
    ...pipeline.stages.flatMap(({ declares = [] }) => declares),
  ])
    .map((one) => declaredIn(options.errorFormat, one))
    .sort((a, b) => a.status - b.status);
  let variants: Map<string, EndpointPlan> | undefined;
  const result: EndpointPlan = {
    sharedParams,
    without(names) {
      if (names.length === 0) return result;
      const key = JSON.stringify(names);
      const variant = variants?.get(key) ?? plan(options, handler, callSite, names);
      (variants ??= new Map()).set(key, variant);
      return variant;
    },
    options,
    callSite,
    handler: facts.handler,
    rule,
    challenges: declaredChallenges(schemes),
    keys,
    receives,
    inputs,
    body: receives.body && planBody(receives.body, options),
    readRaw: options.rawBody ? rawReader(options.bodyLimit ?? wire.DEFAULT_BODY_LIMIT) : undefined,
    secretQueryKeys: passwordKeys(receives.query && resolved(receives.query)),
    responses,
    bodies: bodiesByStatus(responses.filter((one) => one !== ANY_VALUE)),
    declaresReturns,
    usesPermissions: facts.usesPermissions,
    resources,
    holdsResources: facts.holdsResources,
    tracksCaller:
      resources.all.length > 0 || Boolean(options.rateLimit) || events?.resumable === true,
    pipeline,
    events,
    dependsOnCaller: responses.some(({ body }) => body && findPerCaller(body)),
  };
  return result;
}

/** Checks a declaration. An error names the route by its title, or else by the caller of `callee`. */
export function planEndpoint(
  options: GivenOptions,
  handler: unknown,
  callee: CallableFunction,
): EndpointPlan {
  if (!isRecord(options satisfies unknown))
    throw new TypeError("prepare() takes the options first, then the handler.");
  const callSite = (options.title ?? options.name) === undefined ? callSiteOf(callee) : undefined;
  try {
    return plan(options, handler, callSite);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new TypeError(`prepare(${nameOfRoute(options, callSite)}): ${error.message}`, {
      cause: error,
    });
  }
}
