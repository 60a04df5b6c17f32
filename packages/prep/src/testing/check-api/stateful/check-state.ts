// Chooses the scenarios of `stateful` and `isolation` for each route.
import type { AnyFinding } from "../options";
import type { CheckContext, RouteCheck } from "../route-check";
import type { Target } from "../target";
import type { Fields } from "./answers";
import { checkChildren, checkDeletedParent, checkOthersChildren } from "./checks/children";
import { checkDeletion, checkNamesake } from "./checks/deletion";
import { checkReadEdges, checkWriteEdges } from "./checks/edges";
import {
  checkForeignRead,
  checkForeignReference,
  checkForeignSingleton,
  checkForeignTotal,
  checkForeignWrite,
  checkWrongParent,
} from "./checks/isolation";
import { checkPaging } from "./checks/paging";
import { checkFalsyValues, checkPatch } from "./checks/updates";
import { checkBesideSibling } from "./checks/siblings";
import { checkAfter, checkReferences, relatedWrites } from "./checks/writes";
import { checkBatch, checkTwice } from "./checks/duplicates";
import { Collections, type Route } from "./collections";
import type { Fixture } from "./fixture";
import { isProfile, Run } from "./run";
import { Findings, type Scenario } from "./scenario";
import { curlLines } from "./sequence";
import { strategyFor, type Fill } from "./strategies";

export interface StateOptions {
  readonly stateful: boolean;
  /** Whether a route, or a caller, is exempt. Undefined if isolation is not checked. */
  readonly isExempt: ((name: string) => boolean) | undefined;
  readonly values: Readonly<Fields>;
  readonly onRoute: (label: string) => void;
}

type Check = (fixture: Fixture, route: Route) => Promise<void>;

/** The shorter requests come first, so that a finding shows them if it can. */
const FILLS: readonly Fill[] = ["lean", "full"];

/** Such a route could end a caller's log-in, on which all the other scenarios depend. */
export const mayLockOut = ({ method, plan, path }: Target): boolean =>
  method !== "GET" &&
  !path.includes(":") &&
  (method === "DELETE" ||
    !plan.body ||
    /log-?(?:in|out)|sign-?(?:in|out)|revoke|password|refresh/i.test(path));

async function checkBehaviour(scenario: Scenario, route: Route, runs: number): Promise<void> {
  const play = async (check: Check, fills = FILLS): Promise<void> => {
    for (const fill of fills) await scenario(fill, (fixture) => check(fixture, route));
  };
  const { method, listed } = route;
  if (method === "GET") return listed && play(checkPaging);
  if (method === "DELETE") await play(checkDeletion);
  if (method === "DELETE")
    for (const check of [checkNamesake, checkChildren, checkOthersChildren])
      await play(check, ["lean"]);
  await play(checkTwice);
  // Some APIs update by a POST to the row itself.
  const isPartial = method === "PATCH" || (method === "POST" && route.item !== undefined);
  for (const check of isPartial ? [checkPatch, checkFalsyValues] : []) await play(check, ["full"]);
  if (isPartial || method === "PUT") await play(checkBesideSibling, ["full"]);
  for (const check of [checkBatch, checkDeletedParent]) await play(check, ["lean"]);
  await play(checkReferences, ["full"]);
  const related = await scenario("full", (fixture) => relatedWrites(fixture, route));
  for (const earlier of related.slice(0, Math.ceil(runs / 4)))
    await scenario("full", (fixture) => checkAfter(fixture, earlier, route));
}

async function checkEdges(scenario: Scenario, route: Route, runs: number): Promise<void> {
  if (route.method !== "GET") await checkWriteEdges(scenario, route, runs);
  else for (const fill of FILLS) await scenario(fill, (fixture) => checkReadEdges(fixture, route));
}

async function checkIsolation(
  findings: Findings,
  run: Run,
  route: Route,
  isExempt: (name: string) => boolean,
): Promise<void> {
  if (isExempt(route.label)) return;
  const isShared = ({ label }: Route): boolean => isExempt(label);
  for (const owner of run.callers) {
    const scenario = findings.scenarioFor(owner);
    const others = run.callers.filter((one) => one !== owner && !isExempt(one));
    for (const other of others) {
      if (route.method === "GET")
        for (const check of [checkForeignRead, checkForeignTotal])
          await scenario("full", (fixture) => check(fixture, route, other, isShared));
      else {
        await scenario("full", (fixture) => checkForeignWrite(fixture, route, other));
        await scenario("full", (fixture) => checkForeignSingleton(fixture, route, other, isShared));
        await scenario("full", (fixture) => checkForeignReference(fixture, route, other, isShared));
      }
    }
    for (const caller of route.params.length > (route.listed ? 0 : 1) ? [owner, ...others] : [])
      await scenario("full", (fixture) => checkWrongParent(fixture, route, caller, isShared));
  }
}

/** `checks` are in the order in which they are to run. */
export async function checkState(
  checks: ReadonlyMap<Target, RouteCheck>,
  context: CheckContext,
  options: StateOptions,
): Promise<AnyFinding[]> {
  const { stateful, isExempt, values, onRoute } = options;
  const collections = new Collections(checks);
  const run = new Run(collections, context, values);
  const findings = new Findings(run);
  for (const caller of run.callers)
    for (const route of collections.routes.filter(isProfile))
      await findings.scenarioFor(caller)("lean", (fixture) => fixture.perform(route));
  /** The scenarios of the first caller for whom the route succeeds. */
  const scenarioFor = async (route: Route): Promise<Scenario> => {
    for (const caller of run.callers) {
      const scenario = findings.scenarioFor(caller);
      if (await scenario("lean", (fixture) => strategyFor(fixture, route, caller, "lean")))
        return scenario;
    }
    return findings.scenarioFor(run.callers[0] ?? "");
  };
  for (const route of collections.routes) {
    onRoute(route.label);
    if (stateful) await checkBehaviour(await scenarioFor(route), route, context.runs);
    if (isExempt) await checkIsolation(findings, run, route, isExempt);
  }
  // The edges come last, since a row that they leave behind may crash every list.
  for (const route of stateful ? collections.routes : []) {
    onRoute(route.label);
    await checkEdges(await scenarioFor(route), route, context.runs);
  }
  return [...findings.all.values()].map((found) => {
    const { route, kind, message, caller } = found;
    return { route: route.label, kind, message, caller, curl: curlLines(found) };
  });
}
