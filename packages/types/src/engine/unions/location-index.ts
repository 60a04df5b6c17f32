/** A value's location in the input: its parent and its key in that parent. The root has neither. */
export interface Located {
  readonly parent: unknown;
  readonly key: unknown;
}

/** Up to this many entries, a scan beats two maps. */
const FEW = 16;

/** Entries indexed by location, in insertion order. */
export class LocationIndex<Entry extends Located> {
  private readonly few: Entry[] = [];
  private many: Map<unknown, Map<unknown, Entry[]>> | undefined;

  /**
   * Returns a list that has every entry for this location. It may have other entries too, so callers must
   * filter it.
   */
  candidatesAt(parent: unknown, key: unknown): Entry[] {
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
