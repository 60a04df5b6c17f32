/** Where a value stands in the input: its container and its key there. The root has neither. */
export interface Located {
  readonly parent: unknown;
  readonly key: unknown;
}

/** Up to this many entries, a scan beats two maps. */
const FEW = 16;

/** Entries by their place, in the order in which they were added. */
export class LocationIndex<Entry extends Located> {
  private readonly few: Entry[] = [];
  private many: Map<unknown, Map<unknown, Entry[]>> | undefined;

  /** A list with all entries of the place, and perhaps others. */
  near(parent: unknown, key: unknown): Entry[] {
    return this.many ? (this.many.get(parent)?.get(key) ?? []) : this.few;
  }

  add(entry: Entry): void {
    if (!this.many && this.few.push(entry) <= FEW) return;
    for (const one of this.many ? [entry] : this.few) {
      const byKey =
        (this.many ??= new Map<unknown, Map<unknown, Entry[]>>()).get(one.parent) ??
        new Map<unknown, Entry[]>();
      this.many.set(one.parent, byKey);
      if (!byKey.get(one.key)?.push(one)) byKey.set(one.key, [one]);
    }
  }
}
