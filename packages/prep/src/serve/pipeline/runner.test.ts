import { serve } from "../../../../../test-support/servers";
import { anybody, HttpError, prepare } from "../../index";
import { planOfEndpoint } from "../endpoint/plan";

/** The answer of a route that has one more stage, just before `send`. */
async function answerWith(run) {
  const logError = jest.fn();
  const endpoint = prepare({ hasAccess: anybody, logError }, () => 1);
  const plan = planOfEndpoint(endpoint);
  const stages = plan.pipeline.stages.toSpliced(-1, 0, { name: "trial", run });
  plan.pipeline = { ...plan.pipeline, stages };
  const { status } = await (await serve((app) => app.get("/", endpoint)))("/");
  return [status, logError.mock.calls.length > 0];
}

test("a stage after encode can replace the answer", async () => {
  const run = async ({ answer }) => (answer.status === 200 ? new HttpError(409, "No") : undefined);
  expect(await answerWith(run)).toEqual([409, false]);
});

test.each([
  ["refuses", () => new HttpError(409, "No")],
  ["throws", () => JSON.parse("{")],
  ["rejects", async () => JSON.parse("{")],
])("one that always %s ends in a logged 500", async (_name, run) => {
  expect(await answerWith(run)).toEqual([500, true]);
});
