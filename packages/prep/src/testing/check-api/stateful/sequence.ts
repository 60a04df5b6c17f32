// A finding's requests as lines for bash.
import { shellQuote } from "../../../derive/manual/snippets";
import type { Path } from "../edits";
import { idOf, withEdits, type Exchange } from "./exchanges";
import type { Evidence } from "./run";

/** The steps in the order in which they were sent, with those that made their rows. */
export function withSources(steps: readonly Exchange[]): Exchange[] {
  const all = new Map(steps.map((step) => [step.order, step]));
  for (const { links, preparations = [] } of all.values())
    for (const needed of [...links.flatMap(({ row }) => row.source ?? []), ...preparations])
      if (!all.has(needed.order)) all.set(needed.order, needed);
  return [...all.values()].sort((a, b) => a.order - b.order);
}

const accessorOf = (path: Path): string =>
  path
    .map((step) =>
      /^[a-z_$][\w$]*$/i.test(String(step)) ? `.${String(step)}` : `[${JSON.stringify(step)}]`,
    )
    .join("");

/** An answer with an id goes to a file, from which the later lines read that id. So they run on an empty database too. */
export function curlLines({ steps: given, kind }: Evidence): string {
  const steps = withSources(given);
  const fileOf = (index: number): string => `/tmp/step${String(index + 1)}.json`;
  const saved = new Set<number>();
  const lines = steps.map((step) => {
    const lookUps = step.links.flatMap(({ path, name, row, value }, position) => {
      const [index, at] = [
        steps.findIndex(({ order }) => order === row.source?.order),
        idOf(row, name)?.at,
      ];
      if (index < 0 || !at) return [];
      saved.add(index);
      const script = `require(${JSON.stringify(fileOf(index))})${accessorOf(at)}`;
      return {
        path,
        token: `PREPKIT${String(position)}ID`,
        isNumber: typeof value === "number",
        shell: `'"$(node -p ${shellQuote(script)})"'`,
      };
    });
    const { draft } = withEdits(
      step,
      lookUps.map(({ path, token }) => ({ path, value: token })),
    );
    return lookUps.reduce(
      (line, { token, isNumber, shell }) =>
        line.replace(
          new RegExp(isNumber ? `"${token}"|%22${token}%22|${token}` : token),
          () => shell,
        ),
      step.route.check.curl(draft, step.caller),
    );
  });
  const endOf = (index: number): string =>
    saved.has(index)
      ? ` -o ${fileOf(index)}`
      : kind === "duplicate" && index === steps.length - 2
        ? " &"
        : "";
  return lines.map((line, index) => line.replace(/\)"''(?= |$)/g, ')"') + endOf(index)).join("\n");
}
