import { hasRows } from "../collections";
import type { Fixture } from "../fixture";
import { strategyFor } from "../strategies";

/** So that the work for one route does not grow with the API. */
const MAX_COLLECTIONS = 30;

/** Makes a row of each collection, so that searches and summaries have something to show. None is shared with another caller. */
export async function populate(fixture: Fixture): Promise<void> {
  for (const collection of fixture.run.collections.all.filter(hasRows).slice(0, MAX_COLLECTIONS)) {
    const { create } = collection;
    const strategy = create && (await strategyFor(fixture, create, fixture.caller, fixture.fill));
    if (strategy && !strategy.mayShare && !strategy.before) await fixture.rowOf(collection);
  }
}
