import { prefixesOf } from "./layer-prefixes";
import type { Layer } from "./layers";

interface Branch {
  /**
   * The ascending positions of the layers whose prefix ends here. Those in `open` accept more
   * segments, and those in `whole` do not.
   */
  open: number[] | undefined;
  whole: number[] | undefined;
  named: Map<string, Branch> | undefined;
  any: Branch | undefined;
}

/**
 * How many layers each request checks for changes since they were indexed. A longer stack is
 * checked over several requests.
 */
const MAX_COMPARED = 128;

const SLASH = 0x2f;

const newBranch = (): Branch => ({
  open: undefined,
  whole: undefined,
  named: undefined,
  any: undefined,
});

/** The first of the positions from `from` on, or `best` if that is sooner. */
function firstFrom(positions: readonly number[], from: number, best: number): number {
  let low = 0;
  for (let high = positions.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((positions[middle] as number) < from) low = middle + 1;
    else high = middle;
  }
  return low < positions.length ? Math.min(best, positions[low] as number) : best;
}

/** The first position from `from` and before `best`, at or below a branch. `slash` is the index at which the rest of the path starts. */
function search(branch: Branch, path: string, slash: number, from: number, best: number): number {
  const { open, whole, named, any } = branch;
  let first = open ? firstFrom(open, from, best) : best;
  if (whole && (slash + 1 >= path.length || path.charCodeAt(slash + 1) === SLASH))
    first = firstFrom(whole, from, first);
  if (first === from || slash >= path.length || (!named && !any)) return first;
  let end = path.indexOf("/", slash + 1);
  if (end < 0) end = path.length;
  if (named) {
    const segment = path.slice(slash + 1, end);
    const child = named.get(segment) ?? named.get(segment.toLowerCase());
    if (child) first = search(child, path, end, from, first);
  }
  return any ? search(any, path, end, from, first) : first;
}

/** A router's layers, by the segments with which a path has to start to match them. */
export class RouteIndex {
  readonly stack: readonly Layer[];
  private known: Layer[] = [];
  private root = newBranch();
  private compared = 0;
  /** The prototypes of the layers, each with the `match` that it had when they were indexed. */
  private classes: { readonly prototype: Layer; readonly match: unknown }[] = [];
  private readonly found: (layer: Layer) => void;

  /** `found` is called with each layer that is added to the index. */
  constructor(stack: readonly Layer[], found: (layer: Layer) => void) {
    this.stack = stack;
    this.found = found;
    this.catchUp();
  }

  /** The position of the next layer that may match the path, or the stack's length. */
  next(path: string, from: number): number {
    if (this.known.length !== this.stack.length) this.catchUp();
    const position = search(this.root, path, 0, from, this.known.length);
    if (position === this.known.length || this.known[position] === this.stack[position])
      return position;
    this.catchUp();
    return this.next(path, from);
  }

  /** Notices a patched `match`, and layers that were replaced or reordered, as tools for hot reloading do. */
  verify(): void {
    for (const { prototype, match } of this.classes) if (prototype.match !== match) this.clear();
    const { known, stack } = this;
    const start = this.compared < known.length ? this.compared : 0;
    const end = (this.compared = Math.min(known.length, start + MAX_COMPARED));
    let at = start;
    // Unlike `===`, `Object.is` does not dereference each layer, which would usually miss the CPU
    // cache.
    while (at < end && Object.is(known[at], stack[at])) at++;
    if (
      at < end ||
      known.length !== stack.length ||
      known[known.length - 1] !== stack[stack.length - 1]
    )
      this.catchUp();
  }

  private catchUp(): void {
    const { stack } = this;
    if (this.known.some((layer, at) => layer !== stack[at])) this.clear();
    const added = stack.slice(this.known.length);
    for (const layer of added) this.add(layer);
    added.forEach(this.found);
  }

  private clear(): void {
    [this.known, this.root, this.classes] = [[], newBranch(), []];
  }

  private add(layer: Layer): void {
    const prototype = Object.getPrototypeOf(layer) as Layer | null;
    if (prototype && !this.classes.some((known) => known.prototype === prototype))
      this.classes.push({ prototype, match: prototype.match });
    const position = this.known.push(layer) - 1;
    for (const { segments, isWhole } of prefixesOf(layer)) {
      let branch = this.root;
      for (const segment of segments) {
        const child =
          (segment === undefined ? branch.any : branch.named?.get(segment)) ?? newBranch();
        if (segment === undefined) branch.any = child;
        else (branch.named ??= new Map()).set(segment, child);
        branch = child;
      }
      (branch[isWhole ? "whole" : "open"] ??= []).push(position);
    }
  }
}
