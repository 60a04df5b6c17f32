import {
  ANY,
  isRecord,
  mayBeAbsent,
  childAt,
  ownValue,
  resolved,
  toWire as plain,
  type Node,
} from "@prepkit/types/internal";
import { parametersOf, parsePath } from "@prepkit/types/internal/api";
import { Random } from "../../derive/samples/random";
import { edited, EditLister, type Edit, type Path } from "./edits";
import { classifyRequest, type Target, type RequestValidity } from "./target";
import type { Draft, Parts } from "./wire";

const BASE_ATTEMPTS = 30;

/** All of a request's parts as one object. */
export function requestNode({ path, plan: { receives } }: Target): Node {
  const declared = receives.params && resolved(receives.params);
  const params = parametersOf(parsePath(path)).map(({ name }): [string, Node] => [
    name,
    (declared?.type === "object" ? ownValue(declared.keys, name) : undefined) ?? { type: "string" },
  ]);
  return {
    type: "object",
    keys: { ...receives, params: { type: "object", keys: Object.fromEntries(params) } },
  };
}

const overlaps = (a: Path, b: Path): boolean =>
  a.every((step, index) => index >= b.length || b[index] === step);

/** Makes the requests for one route. */
export class Drafter {
  private readonly target: Target;
  private readonly values: Readonly<Record<string, unknown>>;
  private readonly random: Random;
  private readonly lister: EditLister;
  private readonly node: Node;

  constructor(target: Target, values: Readonly<Record<string, unknown>>, seed: number) {
    this.target = target;
    this.values = values;
    this.random = new Random(seed);
    this.lister = new EditLister(seed);
    this.node = requestNode(target);
  }

  /**
   * Generates at most `runs` valid and `runs` faulty requests. The valid ones start with typical
   * requests, and go on to edge cases.
   */
  draft(runs: number): { valid: Draft[]; faulty: Draft[] } {
    const base = this.base();
    if (!base) return { valid: [], faulty: [] };
    const pools = this.realValues(this.node, base.parts, []);
    const most = Math.max(1, ...pools.map((pool) => pool.length));
    // Send every value from the `values` option, because each may belong to a different caller.
    const ordinary = Array.from({ length: most }, (_, turn) =>
      this.apply(
        base,
        pools.map((pool) => pool[turn % pool.length] as Edit),
      ),
    );
    const classified = this.shuffled(this.edits(base)).map((edit) => ({
      edit,
      validity: classifyRequest(this.target, this.apply(base, [edit])),
    }));
    const having = (wanted: RequestValidity): Edit[] =>
      classified.filter(({ validity }) => validity === wanted).map(({ edit }) => edit);
    const others = (this.target.plan.body?.accepts ?? [])
      .slice(1)
      .map((format) => ({ ...base, format }));
    const start = [...ordinary, ...others, this.minimal(base, having("valid"))];
    const edges = this.grouped(having("valid"), runs - start.length).flatMap((group, turn) => {
      const from = ordinary[turn % most] ?? base;
      const together = this.apply(from, group);
      return classifyRequest(this.target, together) === "valid"
        ? together
        : group.map((edit) => this.apply(from, [edit]));
    });
    const faulty = [
      ...this.unreadable(base),
      ...having("faulty").map((edit) => this.apply(base, [edit])),
    ];
    const valid = [...start, ...edges].filter(
      (draft) => classifyRequest(this.target, draft) === "valid",
    );
    return {
      valid: this.distinct(valid).slice(0, runs),
      faulty: this.distinct(faulty).slice(0, runs),
    };
  }

  /** The edge cases that keep a request valid, in at most `runs` groups. Its path stays as it is. */
  edgesOf(base: Draft, runs: number): Edit[][] {
    const edits = this.shuffled(this.edits(base)).filter(
      (edit) =>
        edit.path[0] !== "params" &&
        classifyRequest(this.target, this.apply(base, [edit])) === "valid",
    );
    return this.grouped(edits, runs);
  }

  private apply(draft: Draft, edits: readonly Edit[]): Draft {
    return { ...draft, parts: edits.reduce<unknown>(edited, draft.parts) as Parts };
  }

  /**
   * Finds a typical valid request, from which the others are derived. It retries because custom
   * checks may refuse a sample, and drops optional fields in case they exclude each other.
   */
  private base(): Draft | undefined {
    const [format = "json"] = this.target.plan.body?.accepts ?? [];
    for (let attempt = 0; attempt < BASE_ATTEMPTS; attempt++) {
      const made: Draft = { format, parts: this.lister.sample(this.node) as Parts };
      const draft = this.apply(
        made,
        this.realValues(this.node, made.parts, []).map(([first]) => first as Edit),
      );
      if (classifyRequest(this.target, draft) === "valid") return draft;
      const removals = this.removals(this.node, draft.parts, []).filter(
        () => this.random.between(0, 2) > 0,
      );
      const lean = this.apply(draft, removals);
      if (classifyRequest(this.target, lean) === "valid") return lean;
    }
    return undefined;
  }

  /** Lists the edits that each remove one optional field. */
  private removals(given: Node, value: unknown, path: Path): Edit[] {
    const node = resolved(given);
    if (node.type !== "object" || !isRecord(value)) return [];
    return Object.entries(node.keys).flatMap(([key, field]) =>
      path.length > 0 && mayBeAbsent(field, "input")
        ? { path: [...path, key], value: undefined }
        : this.removals(field, value[key], [...path, key]),
    );
  }

  private edits({ parts }: Draft): Edit[] {
    // Only the body may be replaced as a whole. The other parts must stay objects.
    return new EditLister(this.random.between(0, 1e6))
      .editsOf(this.node, parts)
      .filter(({ path }) => path.length > 1 || path[0] === "body");
  }

  /** The request with all that is optional left out. */
  private minimal(base: Draft, valid: readonly Edit[]): Draft {
    const removals = valid.filter(
      ({ path, value }) => value === undefined && path.length === 2 && path[0] !== "params",
    );
    return this.apply(base, removals);
  }

  /** For each field named in the `values` option, lists one edit per given value. */
  private realValues(given: Node, value: unknown, path: Path): Edit[][] {
    const node = resolved(given);
    if (Array.isArray(value))
      return value.flatMap((item, index) =>
        this.realValues(node.type === "array" ? node.items : ANY, item, [...path, index]),
      );
    if (!isRecord(value)) return [];
    return Object.entries(value).flatMap(([key, member]) => {
      const pool = path.length > 0 ? ownValue(this.values, key) : undefined;
      if (pool === undefined)
        return this.realValues(childAt(node, key) ?? ANY, member, [...path, key]);
      const wrapped = (one: unknown): unknown =>
        Array.isArray(member) && !Array.isArray(one) ? [one] : one;
      const all = [pool]
        .flat()
        .map((one) => ({ path: [...path, key], value: wrapped(asSent(one)) }));
      return all.length > 0 ? [all] : [];
    });
  }

  /**
   * Groups edits into requests, several to a request when there are more edits than runs. A changed
   * id (a path parameter, or a field from `values`) gets a request of its own: its 404 would hide
   * the other cases.
   */
  private grouped(edits: readonly Edit[], runs: number): Edit[][] {
    const isAlone = ({ path }: Edit): boolean =>
      path[0] === "params" || path.some((step) => Object.hasOwn(this.values, step));
    const alone = edits
      .filter(isAlone)
      .slice(0, Math.max(runs >> 2, runs - edits.filter((edit) => !isAlone(edit)).length));
    const groups = Array.from({ length: Math.max(1, runs - alone.length) }, (): Edit[] => []);
    for (const edit of edits.filter((one) => !isAlone(one))) {
      const free = groups.filter((group) => !group.some(({ path }) => overlaps(path, edit.path)));
      free.sort((a, b) => a.length - b.length)[0]?.push(edit);
    }
    return [...groups.filter((group) => group.length > 0), ...alone.map((edit) => [edit])];
  }

  private unreadable(base: Draft): Draft[] {
    const accepts = this.target.plan.body?.accepts;
    return [
      ...(accepts?.includes("json")
        ? [{ ...base, broken: ["{", "application/json"] as const }]
        : []),
      ...(accepts ? [{ ...base, broken: ["<a/>", "application/xml"] as const }] : []),
    ];
  }

  private shuffled<Item>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, rank: this.random.between(0, 1e9) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }

  private distinct(drafts: readonly Draft[]): Draft[] {
    const describe = (_key: string, part: unknown): unknown =>
      part instanceof File ? [part.name, part.size, part.type] : part;
    return [...new Map(drafts.map((draft) => [JSON.stringify(draft, describe), draft])).values()];
  }
}

/** A date or a bigint as it is on the wire. */
const asSent = (value: unknown): unknown => (value instanceof Blob ? value : plain(value));
