import { parseArgs } from "node:util";

const parsed = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "9" },
    seconds: { type: "string", default: "1" },
    etag: { type: "boolean" },
    only: { type: "string" },
    workloads: { type: "string" },
  },
});

export const settings = {
  groups: parsed.positionals,
  rounds: Number(parsed.values.rounds),
  seconds: Number(parsed.values.seconds),
  /** Leaves Express's default ETag setting on. */
  etag: parsed.values.etag === true,
  only: parsed.values.only?.split(","),
  workloads: parsed.values.workloads?.split(","),
};

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The median of each round's ratio. A shared machine's speed drifts, and this cancels most of that. */
export function pairedRatio(samples: readonly number[], others: readonly number[]): number {
  return median(samples.map((sample, round) => sample / (others[round] ?? NaN)));
}

export function figure(value: number, digits = 0): string {
  return value.toLocaleString("en", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** The median, and half the range as a share of it. */
export function withSpread(samples: readonly number[], digits = 0): string {
  const middle = median(samples);
  return `${figure(middle, digits)} ±${figure((50 * (Math.max(...samples) - Math.min(...samples))) / middle)}%`;
}

/** The cells for two contestants: the rate of each, and the first one's ratio to the second. */
export function duelCells(samples: ReadonlyMap<unknown, readonly number[]>): string[] {
  const [ours = [], theirs = []] = samples.values();
  return [withSpread(ours, 2), withSpread(theirs, 2), figure(pairedRatio(ours, theirs), 2)];
}

export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? "").padEnd(width)).join(" | ")} |`;
  console.log(
    `\n### ${title}\n\n${[head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n")}`,
  );
}

/** Measures each contestant once per round, so that a slow minute falls on all alike. */
export async function interleave<Contestant, Sample>(
  contestants: readonly Contestant[],
  measure: (contestant: Contestant) => Sample | Promise<Sample>,
  rounds = settings.rounds,
): Promise<Map<Contestant, Sample[]>> {
  const samples = new Map(
    contestants.map((contestant): [Contestant, Sample[]] => [contestant, []]),
  );
  for (let round = 0; round < rounds; round++) {
    for (const [contestant, own] of round % 2 ? [...samples].reverse() : samples)
      own.push(await measure(contestant));
  }
  return samples;
}

export const isChosen = (name: string): boolean => settings.only?.includes(name) ?? true;
