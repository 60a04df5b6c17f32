import type { EndpointPlan } from "../endpoint/plan";
import type { Declared } from "../outcomes/declarations";
import type { Outcome } from "../outcomes/outcomes";
import type { RequestState } from "./request-state";
import type { RouteContext } from "./route-context";

/** What a stage returns when it will call `resume` or `fail` itself. A callback costs less than a promise. */
export const PAUSED: unique symbol = Symbol("paused");

/** Undefined goes on to the next stage. An outcome, such as an `HttpError`, becomes the answer. */
export type StageResult = Outcome | undefined;

/** What a stage may use, besides the request's state. */
export interface Runner {
  readonly context: RouteContext;
  /** Goes on after `PAUSED`. */
  resume(result?: StageResult): void;
  /** Goes on after `PAUSED` as if the stage had thrown. */
  fail(error: unknown): void;
}

/** What is known of a route when its stages are chosen. */
export type RouteFacts = Pick<
  EndpointPlan,
  | "options"
  | "handler"
  | "rule"
  | "inputs"
  | "resources"
  | "events"
  | "usesPermissions"
  | "holdsResources"
>;

/** One step of every request. The pipeline waits only where `run` returns a promise or `PAUSED`. */
export interface Stage {
  readonly name: string;
  /** Whether a route needs this stage. Called once for each route. If it is omitted, every route has the stage. */
  readonly isNeeded?: (route: RouteFacts) => boolean;
  /** The errors that it may answer with, for the description. */
  readonly declares?: readonly Declared[];
  readonly run: (
    state: RequestState,
    runner: Runner,
  ) => StageResult | Promise<StageResult> | typeof PAUSED;
}

/** The stages of one route. */
export interface Pipeline {
  readonly stages: readonly Stage[];
  readonly encodeIndex: number;
}

/** The stages that a route runs in place of the usual ones of the same names. Null leaves one out. */
export type StageOverrides = Readonly<Partial<Record<string, Stage | null>>>;

/**
 * The key under which a handler of another convention, such as Express's own, keeps the function
 * that gives its `StageOverrides` for a route's options.
 */
export const OVERRIDES: unique symbol = Symbol.for("prepkit.stageOverrides");
