/** Where a value stands in the input: its container and its key there. The root has neither. */
export interface Placed {
  readonly holder: unknown;
  readonly key: unknown;
}

/** Up to this many entries, a scan beats two maps. */
const FEW = 16;

/** Entries by their place, in the order in which they were added. */
export class PlaceIndex<Entry extends Placed> {
  private readonly few: Entry[] = [];
  private many: Map<unknown, Map<unknown, Entry[]>> | undefined;

  /** A list with all entries of the place, and perhaps others. */
  near(holder: unknown, key: unknown): Entry[] {
    return this.many ? (this.many.get(holder)?.get(key) ?? []) : this.few;
  }

  add(entry: Entry): void {
    if (!this.many && this.few.push(entry) <= FEW) return;
    for (const one of this.many ? [entry] : this.few) {
      const byKey =
        (this.many ??= new Map<unknown, Map<unknown, Entry[]>>()).get(one.holder) ??
        new Map<unknown, Entry[]>();
      this.many.set(one.holder, byKey);
      if (!byKey.get(one.key)?.push(one)) byKey.set(one.key, [one]);
    }
  }
}
