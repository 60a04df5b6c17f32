import type { Pipeline, RouteFacts, Stage } from "./stage";
import { accessRules } from "./stages/access-rules";
import { closeResources } from "./stages/close-resources";
import { encode } from "./stages/encode";
import { handler } from "./stages/handler";
import { input } from "./stages/input";
import { lateChecks } from "./stages/late-checks";
import { logIn } from "./stages/log-in";
import { send } from "./stages/send";

/** The stages of a request, in order. A stage that refuses or throws skips ahead to `encode`. */
const STAGES: readonly Stage[] = [
  logIn, // 401
  input, // 400, 413, 415
  accessRules, // 403
  lateChecks, // 403, 400
  handler, // Its own errors, or 500
  encode, // 500
  closeResources, // A transaction commits here.
  send,
];

/** Routes with the same stages share one pipeline, which then stays in the CPU's cache. */
const pipelines = new Map<string, Pipeline>();

/** The stages that a route needs. */
export function pipelineFor(route: RouteFacts): Pipeline {
  const stages = STAGES.filter(({ isNeeded }) => isNeeded?.(route) ?? true);
  const key = stages.map((stage) => STAGES.indexOf(stage)).join();
  const pipeline = pipelines.get(key) ?? { stages, encodeIndex: stages.indexOf(encode) };
  pipelines.set(key, pipeline);
  return pipeline;
}
