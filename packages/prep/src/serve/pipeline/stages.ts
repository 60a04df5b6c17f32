import { readBrand } from "@prepkit/types/internal";
import {
  OVERRIDES,
  type Pipeline,
  type RouteFacts,
  type Stage,
  type StageOverrides,
} from "./stage";
import { accessRules } from "./stages/access-rules";
import { earlyInput, lateInput } from "./stages/async-input";
import { closeResources } from "./stages/close-resources";
import { encode } from "./stages/encode";
import { handler } from "./stages/handler";
import { idempotency } from "./stages/idempotency";
import { input } from "./stages/input";
import { lastEventId } from "./stages/last-event-id";
import { lateChecks } from "./stages/late-checks";
import { lateWrites } from "./stages/late-writes";
import { logIn } from "./stages/log-in";
import { openResources } from "./stages/open-resources";
import { lateRateLimit, rateLimit } from "./stages/rate-limit";
import { send } from "./stages/send";

/** The stages of a request, in order. A stage that refuses or throws skips ahead to `encode`. */
const STAGES: readonly Stage[] = [
  logIn, // 401
  rateLimit, // 429
  lastEventId,
  input, // 400, 413, 415
  earlyInput, // 400
  accessRules, // 403
  lateRateLimit, // 429
  idempotency, // 409, 422, or the stored answer
  lateInput, // 400
  lateChecks, // 403, 400
  openResources, // Their own errors
  handler, // Its own errors, or 500
  encode, // 500
  closeResources, // A transaction commits here.
  send,
  lateWrites,
];

/** Routes with the same stages share one pipeline, which then stays in the CPU's cache. */
const pipelines: Pipeline[] = [];

/** The stages that a route needs. */
export function pipelineFor(route: RouteFacts): Pipeline {
  const overridesFor = readBrand(route.handler, OVERRIDES) as
    ((options: RouteFacts["options"]) => StageOverrides) | undefined;
  const overrides = overridesFor?.(route.options) ?? {};
  const stages = STAGES.flatMap((usual) => {
    const { [usual.name]: stage = usual } = overrides;
    return stage && (stage.isNeeded?.(route) ?? true) ? stage : [];
  });
  const known = pipelines.find(
    (one) =>
      one.stages.length === stages.length &&
      one.stages.every((stage, index) => stage === stages[index]),
  );
  const pipeline = known ?? { stages, encodeIndex: stages.indexOf(encode) };
  if (!known) pipelines.push(pipeline);
  return pipeline;
}
