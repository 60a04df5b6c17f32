/** Hands out unique names. A name that is already taken gets a number appended. */
export class NameScope {
  private readonly counts = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    for (const name of reserved) this.counts.set(name, 1);
  }

  claim(wanted: string): string {
    let count = this.counts.get(wanted) ?? 0;
    let name = wanted;
    while (this.counts.has(name))
      name = `${wanted}${/\d$/.test(wanted) ? "_" : ""}${String(++count)}`;
    this.counts.set(wanted, count || 1);
    this.counts.set(name, this.counts.get(name) ?? 1);
    return name;
  }
}
