import { withFixture, type Fixture } from "./fixture";
import type { Evidence, Run } from "./run";
import { shorten } from "./shorten";
import type { Fill } from "./strategies";

/** Runs some steps on fresh rows of one caller, and keeps what they find. */
export type Scenario = <Result>(
  fill: Fill,
  steps: (fixture: Fixture) => Promise<Result>,
) => Promise<Result>;

const keyOf = ({ route, kind }: Evidence): string => `${kind} ${route.label}`;

/** One request shows it, and no comparison. */
const isFault = ({ kind }: Evidence): boolean =>
  ["crash", "hang", "undeclared", "unprotected"].includes(kind);

/** The first finding of each kind for each route. */
export class Findings {
  readonly all: Map<string, Evidence> = new Map();
  private readonly run: Run;

  constructor(run: Run) {
    this.run = run;
  }

  scenarioFor(caller: string): Scenario {
    const { run, all } = this;
    return async (fill, steps) => {
      const play = async (): Promise<{
        result: Awaited<ReturnType<typeof steps>>;
        found: Evidence[];
      }> => {
        run.evidence = [];
        const result = await withFixture(run, caller, fill, steps);
        return { result, found: run.evidence.filter((one) => !all.has(keyOf(one))) };
      };
      const { result, found } = await play();
      // A comparison must fail again on other rows. A background job, or the clock, may have upset it once.
      const again = found.every(isFault) ? [] : (await play()).found.map(keyOf);
      for (const one of found) {
        if (all.has(keyOf(one))) continue;
        if (isFault(one)) all.set(keyOf(one), await shorten(run, one));
        else if (one.isCertain || again.includes(keyOf(one))) all.set(keyOf(one), one);
      }
      return result;
    };
  }
}
