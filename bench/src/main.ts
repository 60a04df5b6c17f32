import { cpus } from "node:os";
import { benchBudgets } from "./cost/deterministic.js";
import { benchGrowth } from "./cost/growth.js";
import { benchStartUp } from "./cost/start-up.js";
import { benchCrud } from "./crud.js";
import { benchHttp } from "./http/run.js";
import { benchTunings } from "./http/tunings.js";
import { benchIdempotency } from "./idempotency.js";
import { benchLargeCommands } from "./large/run.js";
import { settings } from "./report.js";
import { benchSerializer } from "./serializer.js";
import { benchShapes, benchValidators } from "./validators/run.js";

const groups: Record<string, () => Promise<void>> = {
  http: benchHttp,
  tunings: benchTunings,
  validators: benchValidators,
  shapes: benchShapes,
  serializer: benchSerializer,
  crud: benchCrud,
  idempotency: benchIdempotency,
  budgets: benchBudgets,
  large: benchLargeCommands,
  startup: benchStartUp,
  growth: benchGrowth,
};

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. Medians of ${settings.rounds} interleaved rounds, ± half the range.`,
);
for (const name of settings.groups.length > 0 ? settings.groups : Object.keys(groups)) {
  const group = groups[name];
  if (!group)
    throw new Error(
      `There is no group "${name}". The groups are ${Object.keys(groups).join(", ")}.`,
    );
  await group();
}
