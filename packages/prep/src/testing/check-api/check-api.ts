import type { RequestListener } from "node:http";
import { isRecord, ownValue } from "@prepkit/types/internal";
import { routeLabel } from "../../derive/docs-options";
import { findRoutes } from "../../describe/find-routes";
import {
  assertCheckOptions,
  type CheckApiOptions,
  type CheckApiResult,
  type Finding,
} from "./options";
import { probeFor } from "./probe";
import { ANONYMOUS, RouteCheck, type CheckContext } from "./route-check";
import type { Target } from "./target";

export interface Report extends CheckApiResult {
  readonly findings: Finding[];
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
    if (!plan || (plan.options.hidden && plan.options.title === "serveDocs")) continue;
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

function skipperOf(skip: CheckApiOptions["skip"] = []): (label: string) => boolean {
  if (typeof skip === "function") return skip;
  return (label) =>
    skip.some((one) => (typeof one === "string" ? one === label : label.search(one) >= 0));
}

/** A misspelled label would let a route run that was meant to be left alone. */
function assertLabels({ skip, values = {} }: CheckApiOptions, labels: readonly string[]): void {
  const named = [
    ...(typeof skip === "function" ? [] : (skip ?? []).filter((one) => typeof one === "string")),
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
  const isSkipped = skipperOf(options.skip);
  const callers = new Map([[ANONYMOUS, {}], ...Object.entries(as)]);
  const context: CheckContext = { probe: probeFor(app), callers, seed, runs, timeout };
  const checks = new Map(
    all
      .filter(({ label, method }) => isAllowed(method) && !isSkipped(label))
      .map((target) => [target, new RouteCheck(target, context)]),
  );
  for (const [done, [{ label }, check]] of [...checks]
    .sort(([a], [b]) => inOrder(a, b))
    .entries()) {
    options.onRoute?.(label, done, checks.size);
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
    findings: [...checks.values()].flatMap(({ findings }) => findings),
    table: tableOf(names, access),
    access,
    unreached: [...Object.keys(access).filter((label) => access[label]?.length === 0), ...unsent],
    neverSucceeded: [
      ...[...checks].flatMap(([{ label }, { hasSucceeded }]) => (hasSucceeded ? [] : label)),
      ...unsent,
    ],
  };
}

export function describeFindings(findings: readonly Finding[], seed = 1): string {
  const entries = findings.map(({ route, caller, message, curl }) =>
    [`${route}, as ${caller}`, ...message.split("\n"), curl].join("\n  ").trimEnd(),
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
