import type { Issue } from "@prepkit/types";
import { formatPath, isRecord, resolved } from "@prepkit/types/internal";
import { planOfEndpoint, type EndpointPlan } from "../serve/endpoint/plan";
import type { Declared } from "../serve/outcomes/declarations";
import { envelopeOf } from "../serve/response/envelope";
import { differences, textDifferences } from "./differences";
import {
  isFetchResponse,
  observeFetch,
  observeParsed,
  type Observed,
  type ParsedResponse,
} from "./observed";

/** What `useChecks` gives. */
export interface Checks<Name> {
  /** Throws unless the response is exactly one that the endpoint declares. Await it for a fetch response. */
  checkType: {
    (response: Response, name?: Name, options?: { explainError?: boolean }): Promise<true>;
    (response: ParsedResponse, name?: Name, options?: { explainError?: boolean }): true;
  };
  /** Throws unless `checkType` has seen each declared response of the endpoint, or with no name, of all. */
  allChecked: (name?: Name) => true;
}

function summary({ status, kind, error, body }: Declared): string {
  if (kind === "error") return `${String(status)} ${JSON.stringify(error)}`;
  if (kind !== "json" || !body)
    return kind === "manual"
      ? `${status === 200 ? "a response" : String(status)} written by the handler`
      : `${String(status)} (${kind})`;
  const node = resolved(body);
  const shape =
    node.type === "object"
      ? `{ ${Object.keys(node.keys).join(", ")} }`
      : node.type === "value"
        ? JSON.stringify(node.value)
        : node.type;
  return `${String(status)} ${body.name ?? shape}`;
}

/** The declarations that a response fits. Throws where there is none. */
export function match(name: string, plan: EndpointPlan, observed: Observed): Declared[] {
  const textAt = envelopeOf(plan.options.errorFormat)?.textAt;
  const candidates = plan.responses
    .filter(({ status, kind }) => status === observed.status && kind !== "manual")
    .map((declared) => ({
      declared,
      issues: [...differences(declared, observed), ...textDifferences(declared, observed, textAt)],
    }));
  const fitting = candidates
    .filter(({ issues }) => issues.length === 0)
    .map(({ declared }) => declared);
  if (fitting.length > 0) return fitting;
  const isFault =
    observed.status === 500 && JSON.stringify(observed.body ?? "").includes("SERVER ERROR!");
  // A response that the handler writes itself has status 200 if it declares none, and then matches
  // any status.
  for (const wanted of isFault ? [] : [observed.status, 200]) {
    const manual = plan.responses.filter(
      ({ kind, status }) => kind === "manual" && status === wanted,
    );
    if (manual.length > 0) return manual;
  }
  // When choosing the closest declaration, a mismatch of the whole body weighs more than several
  // wrong fields.
  const distance = (issues: Issue[]): number =>
    issues.reduce((sum, { path }) => sum + (path.length === 1 ? 100 : 1), 0);
  const [closest] = candidates.sort((a, b) => distance(a.issues) - distance(b.issues));
  const text =
    isRecord(observed.body) && typeof observed.body.error === "string"
      ? ` ${JSON.stringify(observed.body.error)}`
      : observed.mediaType.startsWith("text/")
        ? ` as ${observed.mediaType}`
        : "";
  const detail = closest
    ? [
        `Closest: ${summary(closest.declared)}`,
        ...closest.issues.map(({ path, message }) => `  ${formatPath(path)}: ${message}`),
      ]
    : ["Declared:", ...plan.responses.map((declared) => `  ${summary(declared)}`)];
  throw new Error(
    [
      `${name} answered ${String(observed.status)}${text}, which it does not declare.`,
      ...detail,
    ].join("\n"),
  );
}

/**
 * Checks responses against their declarations, under any test runner.
 * @example
 * const { checkType, allChecked } = useChecks({ getUser });
 * checkType(await request(app).get("/v/1/user/1"), "getUser");
 * allChecked("getUser");
 */
export function useChecks<Endpoints extends object>(
  endpoints: Endpoints,
): Checks<keyof Endpoints & string> {
  const plans = new Map(
    Object.entries(endpoints).flatMap(([name, endpoint]) => {
      const plan = planOfEndpoint(endpoint);
      return plan ? [[name, { name, plan, seen: new Set<Declared>() }] as const] : [];
    }),
  );
  if (plans.size === 0)
    throw new TypeError(
      "useChecks() takes an object of prepared endpoints, as in useChecks({ getUser }).",
    );

  function entryFor(name: string | undefined): {
    name: string;
    plan: EndpointPlan;
    seen: Set<Declared>;
  } {
    const entry =
      name === undefined && plans.size === 1 ? [...plans.values()][0] : plans.get(name ?? "");
    if (!entry) throw new TypeError(`Name one of the endpoints: ${[...plans.keys()].join(", ")}.`);
    return entry;
  }

  function checkType(response: Response | ParsedResponse, given?: string): true | Promise<true> {
    const { name, plan, seen } = entryFor(given);
    const check = (observed: Observed): true => {
      for (const declared of match(name, plan, observed)) seen.add(declared);
      return true;
    };
    return isFetchResponse(response)
      ? observeFetch(response).then(check)
      : check(observeParsed(response));
  }

  function allChecked(given?: string): true {
    const missing = (given === undefined ? [...plans.values()] : [entryFor(given)]).flatMap(
      ({ name, plan, seen }) =>
        plan.responses
          .filter((one) => one.source !== "framework" && !seen.has(one))
          .map((one) => `  ${name}: ${summary(one)}`),
    );
    if (missing.length > 0)
      throw new Error(["No test produced these responses:", ...missing].join("\n"));
    return true;
  }

  // The overloads say which kind of response gives which result.
  return { checkType: checkType as Checks<string>["checkType"], allChecked };
}
