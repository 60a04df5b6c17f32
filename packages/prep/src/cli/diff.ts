import type { AnyApiDescription } from "@prepkit/types";
import { diffApis, type ApiChange } from "../derive/diff/diff-apis";
import { lineOf, readAccepted } from "./accepted-changes";
import type { Command } from "./flags";
import { assertRoutes, isModule, loadApi } from "./load-api";
import { printRows } from "./output";
import { UsageError } from "./usage-error";

type Listed = ApiChange & { readonly isAccepted?: true };

const ORDER = ["BREAKING", "warning", "accepted", "ok"];

const labelOf = ({ isBreaking, isWarning, isAccepted }: Listed): string =>
  isAccepted ? "accepted" : isBreaking ? "BREAKING" : isWarning ? "warning" : "ok";

/**
 * Lists the affected routes, and shortens the list when there are many changes. Full lists would
 * grow as changed types times routes.
 */
function shortList(routes: readonly string[], changes: number): string {
  const most = Math.max(5, Math.floor(10_000 / changes));
  const rest = routes.length > most ? ` and ${String(routes.length - most)} more` : "";
  return routes.slice(0, most).join(", ") + rest;
}

function printText(changes: readonly Listed[], broken: number): void {
  printRows(
    changes.map((change) => {
      const { route, text, affects } = change;
      return [
        labelOf(change),
        route,
        affects ? `${text} (affects ${shortList(affects, changes.length)})` : text,
      ];
    }),
  );
  const doubtful = changes.filter((change) => labelOf(change) === "warning").length;
  const more = doubtful > 0 ? ` ${String(doubtful)} more may.` : "";
  console.log(
    changes.length === 0
      ? "No changes."
      : `${String(broken)} of ${String(changes.length)} changes break callers.${more}`,
  );
}

export const diff: Command = {
  takes: ["old", "new"],
  flags: ["format", "accept"],
  async run([before = "", after = ""], { export: exportName, format = "text", accept }) {
    if (format !== "text" && format !== "json")
      throw new UsageError("The --format of diff is text or json.");
    const accepted = accept === undefined ? new Set<string>() : readAccepted(accept);
    const load = async (target: string): Promise<AnyApiDescription> => {
      const loaded = await loadApi(target, exportName);
      // A saved description may date from before the API's first route.
      return isModule(target) ? assertRoutes(loaded, target) : loaded.api;
    };
    const changes = diffApis(await load(before), await load(after))
      .map((change): Listed =>
        labelOf(change) !== "ok" && accepted.has(lineOf(change))
          ? { ...change, isAccepted: true }
          : change,
      )
      .sort((a, b) => ORDER.indexOf(labelOf(a)) - ORDER.indexOf(labelOf(b)));
    const broken = changes.filter((change) => labelOf(change) === "BREAKING").length;
    if (format === "json") console.log(JSON.stringify(changes, null, 2));
    else printText(changes, broken);
    for (const change of changes) accepted.delete(lineOf(change));
    for (const line of accepted)
      console.error(`${accept ?? ""} accepts a change that there is not: ${JSON.stringify(line)}`);
    return broken > 0 ? 1 : 0;
  },
};
