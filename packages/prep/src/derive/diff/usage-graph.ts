/** Tracks which routes use each item, directly or through other items. */
export class UsageGraph<Item> {
  private readonly parents = new Map<Item, Set<Item>>();
  private readonly routes = new Map<Item, Set<string>>();
  private readonly order = new Map<string, number>();

  /** All items. The iterator is live: it also visits items that are added during iteration. */
  get items(): Iterable<Item> {
    return this.parents.keys();
  }

  addToRoute(item: Item, route: string): void {
    if (!this.order.has(route)) this.order.set(route, this.order.size);
    this.parentsOf(item);
    this.routes.set(item, (this.routes.get(item) ?? new Set<string>()).add(route));
  }

  addToItem(item: Item, parent: Item): void {
    this.parentsOf(item).add(parent);
  }

  routesOf(item: Item): string[] {
    const [above, routes] = [new Set([item]), new Set<string>()];
    for (const one of above) {
      for (const parent of this.parentsOf(one)) above.add(parent);
      for (const route of this.routes.get(one) ?? []) routes.add(route);
    }
    return [...routes].sort((a, b) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0));
  }

  private parentsOf(item: Item): Set<Item> {
    const parents = this.parents.get(item) ?? new Set<Item>();
    this.parents.set(item, parents);
    return parents;
  }
}
