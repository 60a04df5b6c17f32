import type { RequestListener } from "node:http";
import { isRecord, ownValue } from "@prepkit/types/internal";
import { routeLabel } from "../../derive/docs-options";
import { findRoutes } from "../../describe/find-routes";
import {
  assertCheckOptions,
  type CheckApiOptions,
  type CheckApiResult,
  type AnyFinding,
  type Selection,
} from "./options";
import { probeFor } from "./probe";
import { ANONYMOUS, RouteCheck, type CheckContext } from "./route-check";
import { checkState, mayLockOut } from "./stateful/check-state";
import type { Target } from "./target";

export interface Report extends CheckApiResult {
  readonly findings: AnyFinding[];
}

/**
 * The order in which methods are checked, so that data is read before it is changed, and deleted
 * last.
 */
const ORDER = ["GET", "HEAD", "POST", "PUT", "PATCH"];
const rankOf = ({ method }: Target): number =>
  ORDER.includes(method) ? ORDER.indexOf(method) : ORDER.length;

/** A child is deleted before its parent, whose deletion would take it along. */
const depthOf = ({ method, path }: Target): number =>
  method === "DELETE" ? path.split("/").length : 0;
const inOrder = (a: Target, b: Target): number => rankOf(a) - rankOf(b) || depthOf(b) - depthOf(a);

/**
 * Lists the prepared routes, hidden ones too. `unsendable` has the labels of those that cannot be
 * called, as when the path is unknown.
 */
function targetsOf(app: unknown): { targets: Target[]; unsendable: string[] } {
  const [targets, unsendable] = [new Map<string, Target>(), [] as string[]];
  for (const { method, path, plan } of findRoutes(app).routes) {
    if (!plan || (plan.options.hidden && /^serve(?:Docs|Mcp)$/.test(plan.options.title ?? "")))
      continue;
    const label = routeLabel({
      method: method ?? "use",
      path: path ?? `(${plan.options.title ?? "unknown path"})`,
    });
    // fetch cannot send a body with these methods.
    const isSendable =
      method !== undefined && !(plan.body && (method === "get" || method === "head"));
    if (!isSendable || path === undefined) unsendable.push(label);
    else if (!targets.has(label))
      targets.set(label, { label, method: method.toUpperCase(), path, plan });
  }
  return { targets: [...targets.values()], unsendable };
}

function selectorOf(selection: Selection = []): (label: string) => boolean {
  if (typeof selection === "function") return selection;
  return (label) =>
    selection.some((one) => (typeof one === "string" ? one === label : label.search(one) >= 0));
}

/** A pattern or a function is for routes. A caller is exempt only by name. */
function exemptionsOf(except: Selection, callers: object): (name: string) => boolean {
  const isSelected = selectorOf(except);
  return (name) =>
    Object.hasOwn(callers, name)
      ? typeof except !== "function" && except.includes(name)
      : isSelected(name);
}

/** A misspelled label would let a route run that was meant to be left alone. */
function assertLabels(
  { skip, isolation, as = {}, values = {} }: CheckApiOptions,
  labels: readonly string[],
): void {
  const textsOf = (selection: Selection = []): string[] =>
    typeof selection === "function" ? [] : selection.filter((one) => typeof one === "string");
  const named = [
    ...textsOf(skip),
    ...(typeof isolation === "object"
      ? textsOf(isolation.except).filter((one) => !Object.hasOwn(as, one))
      : []),
    ...Object.keys(values).filter((key) => /^[A-Z]+ \//.test(key)),
  ];
  const unknownLabel = named.find((label) => !labels.includes(label));
  if (unknownLabel !== undefined)
    throw new TypeError(
      `checkApi(): there is no route "${unknownLabel}". Write it as in "${labels[0] ?? ""}".`,
    );
}

function tableOf(callers: readonly string[], access: Record<string, string[]>): string {
  const rows = [
    ["route", ...callers],
    ...Object.entries(access).map(([label, admitted]) => [
      label,
      ...callers.map((one) => (admitted.includes(one) ? "yes" : "no")),
    ]),
  ];
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/**
 * Checks the routes one after another. It leaves out those in `skip`, and those whose method
 * `isAllowed` rejects.
 */
export async function checkRoutes(
  app: RequestListener,
  options: CheckApiOptions,
  isAllowed: (method: string) => boolean = () => true,
): Promise<Report> {
  assertCheckOptions(options);
  const { seed = 1, runs = 40, timeout = 3000, as = {}, values = {} } = options;
  const { targets: all, unsendable } = targetsOf(app);
  if (all.length === 0) throw new TypeError("checkApi() found no prepared route in the app.");
  assertLabels(options, [...all.map(({ label }) => label), ...unsendable]);
  const isSkipped = selectorOf(options.skip);
  const callers = new Map([[ANONYMOUS, {}], ...Object.entries(as)]);
  const context: CheckContext = { probe: probeFor(app), callers, seed, runs, timeout };
  const checks = new Map(
    all
      .filter(({ label, method }) => isAllowed(method) && !isSkipped(label))
      .map((target) => [target, new RouteCheck(target, context)]),
  );
  const ordered = [...checks].sort(([a], [b]) => inOrder(a, b));
  const { stateful = false, isolation = false } = options;
  const linked = stateful || isolation ? ordered.filter(([target]) => !mayLockOut(target)) : [];
  let done = 0;
  const onRoute = (label: string): void =>
    options.onRoute?.(label, done++, ordered.length + linked.length * (stateful ? 2 : 1));
  const isExempt =
    isolation === false ? undefined : exemptionsOf(isolation === true ? [] : isolation.except, as);
  const compared = await checkState(new Map(linked), context, {
    stateful,
    isExempt,
    values,
    onRoute,
  });
  for (const [{ label }, check] of ordered) {
    onRoute(label);
    const own = ownValue(values, label);
    await check.run({ ...values, ...(isRecord(own) && own) });
  }
  const names = [...callers.keys()];
  const access = Object.fromEntries(
    [...checks].map(([{ label }, { admitted }]) => [
      label,
      names.filter((name) => admitted.has(name)),
    ]),
  );
  const unsent = unsendable.filter((label) => !isSkipped(label));
  return {
    // A sequence that makes its own rows says more than one request with an id that happened to exist.
    findings: [...checks].flatMap(([{ label }, { findings }]) => {
      const own = compared.filter(({ route }) => route === label);
      return [...own, ...findings.filter(({ kind }) => !own.some((one) => one.kind === kind))];
    }),
    table: tableOf(names, access),
    access,
    unreached: [...Object.keys(access).filter((label) => access[label]?.length === 0), ...unsent],
    neverSucceeded: [
      ...[...checks].flatMap(([{ label }, { hasSucceeded }]) => (hasSucceeded ? [] : label)),
      ...unsent,
    ],
  };
}

export function describeFindings(findings: readonly AnyFinding[], seed = 1): string {
  const entries = findings.map(({ route, caller, message, curl }) =>
    [`${route}, as ${caller}`, ...message.split("\n"), ...curl.split(/\n(?=curl )/)]
      .join("\n  ")
      .trimEnd(),
  );
  const count = findings.length === 1 ? "1 fault" : `${String(findings.length)} faults`;
  return [`checkApi found ${count}, with seed ${String(seed)}.`, ...entries].join("\n\n");
}

export async function assertNoFindings(
  app: RequestListener,
  options: CheckApiOptions,
): Promise<CheckApiResult> {
  const { findings, ...result } = await checkRoutes(app, options);
  if (findings.length > 0)
    throw Object.assign(new Error(describeFindings(findings, options.seed)), { findings });
  return result;
}
