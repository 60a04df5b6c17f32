import type { Request, Response } from "express";
import type { AuthOf, CheckedRequest, Clear, Granted, StrictMark } from "../access/types";
import type { NeedsMet, Resources, WithContext } from "../resources/types";
import { runPipeline } from "../pipeline/runner";
import type { CallerOptions, EarlyAuth, InferEarly } from "./caller-options";
import { withDefaults, type GivenOptions } from "./defaults";
import type {
  Endpoint,
  HandlerCheck,
  MistakesIn,
  Receives,
  RequestFor,
  Returns,
  WantedHandler,
  WithRaw,
} from "./options";
import type { Settings } from "./settings";
import { planEndpoint, withEndpointPlan } from "./plan";

type Marked<Req, Strict> = [Strict] extends [true] ? Req & StrictMark : Req;

/** Everything that declares an endpoint. */
export interface PrepareOptions<
  In,
  Out,
  Access,
  Req = RequestFor<In>,
  Auth = Granted<Access>,
  Strict extends boolean = boolean,
  Raw extends boolean = boolean,
  DefaultStrict = boolean,
  Use = Resources,
  Early = Auth,
>
  extends Settings, CallerOptions<NoInfer<Req>, NoInfer<Auth>, NoInfer<Early>> {
  strictAccess?: Strict;
  rawBody?: Raw;
  /**
   * The schemas of `params`, `query`, `headers`, `cookies` and `body`. A request that does not fit is a 400.
   * @example
   * receives: { params: obj({ id: int() }), body: obj({ name: string() }) }
   */
  receives?: In;
  /**
   * Who may call it. The rule's result is the handler's third argument.
   * @example
   * hasAccess: validJwt(key)
   */
  hasAccess?: ((
    // `Strict` is never while the compiler types a rule of a route that lacks the option.
    req: NoInfer<Marked<Req, [Strict] extends [never] ? DefaultStrict : Strict>>,
    res: Response<unknown>,
  ) => Access) &
    NoInfer<[Strict] extends [true] ? unknown : Clear<Access>>;
  /**
   * Every answer that the handler can give. With none, its value is sent as it is.
   * @example
   * returns: [obj({ id: int() }), httpErrorSchema(404, "No such user")]
   */
  returns?: Out;
  /** The route's resources, which the handler finds in `req.ctx`. */
  use?: Use;
}

// Not shared with options.ts: users' declaration files would have to name an alias that is exported there.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- no part is declared
type Nothing = {};

/**
 * Declares an endpoint, and returns it as an Express handler. A wrong declaration throws here.
 * @example
 * app.get("/v/1/user/:userId", prepare({
 *   hasAccess: anybody,
 *   receives: { params: obj({ userId: id("int") }) },
 *   returns: [user, httpErrorSchema(404, "User not found")],
 * }, ({ params }) => users.get(params.userId) ?? new HttpError(404, "User not found")));
 */
export function prepare<
  In extends Receives = Nothing,
  Out extends Returns = [],
  Access = never,
  Strict extends boolean = boolean,
  Raw extends boolean = boolean,
  Given = unknown,
  Use extends Resources = Nothing,
  Early = never,
>(
  options: PrepareOptions<
    In,
    Out,
    Access,
    RequestFor<In, Raw>,
    AuthOf<Access, Strict>,
    Strict,
    Raw,
    boolean,
    Use,
    EarlyAuth<Early, never, Strict>
  > &
    InferEarly<Early, In> & {
      hasAccess: unknown;
    } & NoInfer<NeedsMet<Use, RequestFor<In, Raw>, AuthOf<Access, Strict>>>,
  handler: HandlerCheck<
    NoInfer<
      MistakesIn<Given, WithContext<RequestFor<In, Raw>, Use>, Out[number], AuthOf<Access, Strict>>
    >,
    Given,
    NoInfer<
      WantedHandler<WithContext<RequestFor<In, Raw>, Use>, Out[number], AuthOf<Access, Strict>>
    >
  >,
): Endpoint;
export function prepare(options: GivenOptions, handler: unknown): Endpoint {
  return createEndpoint(options, handler, prepare);
}

/** `callee` is the function that the user has called. */
export function createEndpoint(
  options: GivenOptions,
  handler: unknown,
  callee: CallableFunction = createEndpoint,
): Endpoint {
  const plan = planEndpoint(options, handler, callee);
  const endpoint: Endpoint = (req, res, next) => {
    // Express has extended Node's request and response by the time it calls a handler.
    runPipeline(plan, req as Request, res as Response, next);
  };
  return withEndpointPlan(endpoint, plan);
}

type Merged<Base, In> = keyof Base extends never ? In : Omit<Base, keyof In> & In;

type Entries<Base extends Returns, Out extends Returns> = [Out[number]] extends [never]
  ? never
  : Out[number] | Base[number];

type OptionName = keyof PrepareOptions<unknown, unknown, unknown>;

/**
 * The result of the default rule, for a route that gives these options. The compiler checks
 * `permissions` and the handler once before it has read a rule such as `loggedIn()`, and in that
 * pass must not check them against the default rule's result.
 */
type Inherited<BaseAccess, Keys> = "hasAccess" extends Keys ? never : BaseAccess;

/** The result of the route's own rule, or else of the default one. */
type RouteAuth<Access, BaseAccess, Keys, Strict> = AuthOf<
  [Access] extends [never] ? Inherited<BaseAccess, Keys> : Access,
  Strict
>;

/** A `prepare` with defaults. `hasAccess` is optional if they have one. */
export type Prepare<
  BaseIn,
  BaseOut extends Returns,
  BaseAccess,
  BaseStrict extends boolean = boolean,
  BaseRaw extends boolean = boolean,
  BaseUse = Nothing,
> = <
  In extends Receives = Nothing,
  Out extends Returns = [],
  Access = never,
  Strict extends boolean = BaseStrict,
  Raw extends boolean = BaseRaw,
  Given = unknown,
  Keys extends OptionName = never,
  Use extends Resources = Nothing,
  Early = never,
>(
  options: PrepareOptions<
    In,
    Out,
    Access | NoInfer<Inherited<BaseAccess, Keys>>,
    RequestFor<Merged<BaseIn, In>, Raw>,
    RouteAuth<Access, BaseAccess, Keys, Strict>,
    Strict,
    Raw,
    BaseStrict,
    Use,
    EarlyAuth<Early, Inherited<BaseAccess, Keys>, Strict>
  > &
    InferEarly<Early, In> & { [Key in Keys]?: unknown } & ([BaseAccess] extends [never]
      ? { hasAccess: unknown }
      : unknown) &
    NoInfer<
      NeedsMet<
        Merged<BaseUse, Use>,
        RequestFor<Merged<BaseIn, In>, Raw>,
        RouteAuth<Access, BaseAccess, Keys, Strict>
      >
    >,
  handler: HandlerCheck<
    NoInfer<
      MistakesIn<
        Given,
        WithContext<RequestFor<Merged<BaseIn, In>, Raw>, Merged<BaseUse, Use>>,
        Entries<BaseOut, Out>,
        RouteAuth<Access, BaseAccess, Keys, Strict>
      >
    >,
    Given,
    NoInfer<
      WantedHandler<
        WithContext<RequestFor<Merged<BaseIn, In>, Raw>, Merged<BaseUse, Use>>,
        Entries<BaseOut, Out>,
        RouteAuth<Access, BaseAccess, Keys, Strict>
      >
    >
  >,
) => Endpoint;

/**
 * Makes a `prepare` with defaults. A route's option replaces the default, except that `returns` adds to
 * it, and `receives` and `use` replace it key by key. A route that inherits a rule of yours keeps the shared keys of each part.
 * @example
 * const prepare = createPrepare({ strictAccess: true, hasAccess: validJwt(key), logError: (record) => logger.error(record) });
 */
export function createPrepare<
  In extends Receives = Nothing,
  Out extends Returns = [],
  Access = never,
  Strict extends boolean = boolean,
  Raw extends boolean = boolean,
  Use extends Resources = Nothing,
  Early = never,
>(
  defaults: PrepareOptions<
    In,
    Out,
    Access,
    WithRaw<keyof In extends never ? CheckedRequest : RequestFor<In>, Raw>,
    [Access] extends [never] ? unknown : AuthOf<Access, Strict>,
    Strict,
    Raw,
    boolean,
    Use,
    EarlyAuth<Early, never, Strict>
  > &
    InferEarly<Early, In>,
): Prepare<In, Out, Access, Strict, Raw, Use>;
export function createPrepare(
  defaults: GivenOptions,
): (options: GivenOptions, handler: unknown) => Endpoint {
  if (defaults.tool)
    throw new TypeError(
      "createPrepare() takes no tool. Each route says so itself, so that none is offered by accident.",
    );
  return function prepareWithDefaults(options, handler) {
    return createEndpoint(withDefaults(defaults, options), handler, prepareWithDefaults);
  };
}
