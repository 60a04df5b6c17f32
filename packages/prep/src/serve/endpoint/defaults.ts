// How a route's options combine with those of createPrepare().
import {
  intersection,
  isRecord,
  isSchema,
  mapValues,
  mayBeAbsent,
  readerOf,
  readerWithoutNulls,
  refine,
  resolved,
  withoutUndefined,
  type Node,
} from "@prepkit/types/internal";
import { inputParts } from "@prepkit/types/internal/api";
import { nodeOfAnySchema } from "../../compat/apparts/schemas";
import { inputReadersOf, planOf, type RulePlan } from "../access/rule";
import { asPart, type InputNodes } from "../request/input-plan";
import type { RateLimit } from "../limits/rate-limit";
import type { Settings } from "./settings";

/** A route's options, without the generic types of `PrepareOptions`. */
export interface GivenOptions extends Settings {
  hasAccess?: unknown;
  receives?: object;
  returns?: readonly unknown[];
  permissions?: (auth: never, req: never) => unknown;
  use?: object;
  rateLimit?: RateLimit | false;
  idempotency?: object | false;
  /** The options of `createPrepare`. Their `receives` and `returns` are merged with the route's later. */
  [DEFAULTS]?: GivenOptions;
  /** Set by prepkit's own endpoints, such as the CRUD routes, when their handler calls `openResource`. */
  [HOLDS_RESOURCES]?: true;
}

export const DEFAULTS: unique symbol = Symbol("defaults");
export const HOLDS_RESOURCES: unique symbol = Symbol("holds resources");

export function withDefaults(defaults: GivenOptions, options: GivenOptions): GivenOptions {
  // An undefined rule is a mistake, such as a wrong import. Falling back to the default could open the route.
  const hasAccess = Object.hasOwn(options, "hasAccess") ? options.hasAccess : defaults.hasAccess;
  return {
    ...defaults,
    ...withoutUndefined(options),
    hasAccess,
    receives: isSchema(options.receives)
      ? options.receives
      : { ...defaults.receives, ...withoutUndefined(options.receives ?? {}) },
    returns: options.returns,
    use:
      isRecord(defaults.use) && isRecord(options.use)
        ? { ...defaults.use, ...options.use }
        : (options.use ?? defaults.use),
    [DEFAULTS]: defaults,
  };
}

function readReceives(receives: unknown = {}): InputNodes {
  const parts = inputParts.join(", ");
  if (!isRecord(receives) || isSchema(receives))
    throw new TypeError(`receives must be an object with any of ${parts}.`);
  const unknownKey = Object.keys(receives).find(
    (key) => !(inputParts as readonly string[]).includes(key),
  );
  if (unknownKey !== undefined)
    throw new TypeError(`receives has no part "${unknownKey}". The parts are ${parts}.`);
  return mapValues(withoutUndefined(receives), (schema, part) =>
    asPart(nodeOfAnySchema(schema, `receives.${part}`), part),
  );
}

/**
 * The `receives` parts of createPrepare() that the route overrides, if it also inherits an access
 * rule that may read them.
 */
function replacedParts(options: GivenOptions, rule: RulePlan): InputNodes {
  const { hasAccess, receives = {} } = options[DEFAULTS] ?? {};
  const replaced = Object.entries(receives).filter(
    ([part, schema]) => schema !== Reflect.get(options.receives ?? {}, part),
  );
  if (replaced.length === 0 || hasAccess === undefined) return {};
  const inherited = inputReadersOf(planOf(hasAccess, "The hasAccess of createPrepare()"));
  return inputReadersOf(rule).some((reader) => inherited.includes(reader))
    ? readReceives(Object.fromEntries(replaced))
    : {};
}

function keysOf(node: Node | undefined): string[] {
  const target = node && resolved(node);
  return target?.type === "object" ? Object.keys(target.keys) : [];
}

/**
 * The `params` schema of createPrepare() without the parameters that the route's path lacks.
 * Undefined if none is left.
 */
function without(params: Node, lacking: readonly string[]): Node | undefined {
  if (lacking.length === 0) return params;
  if (keysOf(params).length === lacking.length) return undefined;
  const fields = params.type === "object" ? Object.entries(params.keys) : [];
  const isCheckedWhole = params.behaviour?.foreign ?? params.behaviour?.steps;
  const isNeeded = fields.some(
    ([key, field]) => lacking.includes(key) && !mayBeAbsent(field, "input"),
  );
  if (params.type !== "object" || (isCheckedWhole && isNeeded))
    throw new TypeError(
      `The path lacks "${lacking.join('", "')}", and the params of createPrepare() are checked only as a whole. Give the route its own hasAccess.`,
    );
  const keys = fields.filter(([key]) => !lacking.includes(key));
  return refine({ ...params, keys: Object.fromEntries(keys) }, { name: undefined });
}

export interface RouteInput {
  readonly receives: InputNodes;
  /** The path parameters that only createPrepare() declares. They apply where the route's path has them. */
  readonly sharedParams: readonly string[];
}

/**
 * A route's input. A part of the route replaces that of createPrepare(), unless the route inherits a function that may
 * read it: then the request must fit both. `lacking` are the shared parameters that the route's path does not have.
 */
export function inputOf(
  options: GivenOptions,
  rule: RulePlan,
  lacking: readonly string[],
): RouteInput {
  const own = readReceives(options.receives);
  const shared = replacedParts(options, rule);
  const sharedParams = keysOf(shared.params).filter((key) => !keysOf(own.params).includes(key));
  shared.params &&= without(shared.params, lacking);
  const reader = options.nulls === "absent" ? readerWithoutNulls : readerOf;
  const receives = mapValues(own, (node, part) => {
    const inherited = shared[part as keyof InputNodes];
    try {
      return inherited ? intersection(inherited, node, `receives.${part}`, reader) : node;
    } catch (error) {
      throw new TypeError(
        `The rule of createPrepare() reads the input, so the route must keep its keys. But ${(error as Error).message}. ` +
          "Make the two agree, or give the route its own hasAccess.",
        { cause: error },
      );
    }
  });
  return { receives, sharedParams };
}
