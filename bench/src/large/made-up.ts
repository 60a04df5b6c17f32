import {
  array,
  boolean,
  email,
  enumOf,
  float,
  int,
  isoDateTime,
  objValues,
  string,
  type Schema,
} from "@prepkit/types";

/** The generator's schemas are made at run time, so the compiler knows nothing of their values. */
export type Any = Schema<unknown>;

const WORDS =
  `account amount balance branch channel charge check comment commit coupon customer deploy
  dispute event fee guild hook invite invoice issue label member message method order owner payout plan price
  project refund release review role source status team thread token transfer`.split(/\s+/);

/** Names, prose and scalar schemas from a seed (mulberry32). */
export class MadeUp {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  next(): number {
    let mixed = (this.state = (this.state + 0x6d2b79f5) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }

  words(count: number): string[] {
    return Array.from({ length: count }, () => this.pick(WORDS));
  }

  typeName(index: number): string {
    return (
      this.words(2)
        .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
        .join("") + String(index)
    );
  }

  /** About this many characters, with a piece of Markdown. */
  prose(length: number): string {
    const count = Math.round((length / 7) * (0.4 + 1.2 * this.next()));
    return `The \`${this.pick(WORDS)}\` ${this.words(count).join(" ")}.`;
  }

  scalar(): Any {
    const makers = [
      () => string(),
      () => string().max(5000),
      () => int(),
      () => int().min(0),
      () => boolean(),
      () => enumOf(this.words(this.between(2, 7))),
      () =>
        this.pick<() => unknown>([
          isoDateTime,
          email,
          float,
          () => array(string()),
          () => objValues(string()),
        ])(),
    ];
    return this.pick<() => unknown>(makers)() as Any;
  }
}
