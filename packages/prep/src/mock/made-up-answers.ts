// The body of a made-up success: a row or a page that agrees with the request.
import { isRecord, resolved, toWire, type Node } from "@prepkit/types/internal";
import { parametersOf, parsePath, type Route } from "@prepkit/types/internal/api";
import type { Request } from "express";
import { fieldsOf } from "../derive/fields";
import { pagingIn } from "../derive/paging";
import { seedOf } from "../derive/samples/random";
import { sampleOf } from "../derive/samples/sample";
import { plainName, stemOf } from "../derive/words";
import { believable } from "./believable";
import { echoed, fitting, merged, wantedOf, type Wanted } from "./echo";
import { madeUpPage } from "./made-up-pages";

type Fields = Record<string, unknown>;

const isEnvelope = (node: Node): boolean =>
  !fieldsOf(node).some(([key]) => /^(?:id|uuid|slug|name|title)$/.test(plainName(key)));

/** The keys that lead to the list of a page. A row that has a list inside is no page. */
function listPathIn(given: Node, depth = 0): string[] | undefined {
  const node = resolved(given);
  if (node.type === "array") return [];
  const fields = depth < 2 && isEnvelope(node) ? fieldsOf(node) : [];
  const paths = fields.flatMap(([key, field]) => {
    const path = listPathIn(field, depth + 1);
    return path ? [[key, ...path]] : [];
  });
  return paths.find(([key = ""]) => /^(?:data|items|results?|rows|records)$/.test(key)) ?? paths[0];
}

/** The checked values of a part as they are on the wire. A file has no such form. */
const sentIn = (part: unknown): Fields =>
  Object.fromEntries(
    Object.entries(isRecord(part) ? part : {}).flatMap(([key, value]) =>
      value === undefined || value instanceof Blob ? [] : [[key, toWire(value)]],
    ),
  );

export class AnswerMaker {
  private readonly route: Route;
  private readonly req: Request;
  private readonly baseSeed: number;
  /** The path's last word, which says what its rows are. */
  private readonly noun: string;

  constructor(route: Route, req: Request, baseSeed: number) {
    this.route = route;
    this.req = req;
    this.baseSeed = baseSeed;
    this.noun = route.path.split("/").findLast((segment) => /^\w/.test(segment)) ?? "";
  }

  body(node: Node, turn = 0): unknown {
    const { route, req } = this;
    const seed = seedOf(req.originalUrl, this.baseSeed) + turn;
    const [query, body, params] = [sentIn(req.query), this.sentBody(), this.params(node)];
    const wanted = wantedOf(query, body, params);
    const shape = fitting(node, wanted);
    const sample = this.sample(shape, seed);
    // A row may have a list inside, such as an order's lines.
    const isRow = /:\w+\W*$/.test(route.path) && resolved(node).type !== "array";
    const isSearch = route.method === "get" || /search|query|find|list/i.test(this.noun);
    const path = isSearch && !isRow && !node.examples ? listPathIn(shape) : undefined;
    if (Array.isArray(sample) && !path)
      return merged(
        shape,
        sample,
        Array.isArray(req.body)
          ? toWire(req.body)
          : (Object.values(body).find(Array.isArray) ?? sample),
      );
    if (!path) return this.row(shape, sample, wanted);
    const paging = { ...pagingIn(route.receives.body), ...pagingIn(route.receives.query) };
    const asked = {
      paging,
      sent: { ...query, ...body },
      params,
      seed: seedOf(req.path, this.baseSeed),
    };
    return madeUpPage({ node: shape, sample, path }, asked, (item, own) => this.sample(item, own));
  }

  private sample(node: Node, seed: number): unknown {
    return sampleOf(node, { direction: "output", seed, name: this.noun, suggest: believable });
  }

  /** The body's fields, and those inside an envelope such as `{ user: { … } }`. */
  private sentBody(): Fields {
    const body = sentIn(this.req.body);
    const [only, other] = Object.values(body);
    return isRecord(only) && other === undefined ? { ...only, ...body } : body;
  }

  /** In `/projects/:id/tasks/:taskId`, the first is a task's `projectId` and the last its `id`. */
  private params(answer: Node): Fields {
    const { method, path, returns } = this.route;
    const [sent, segments] = [sentIn(this.req.params), path.replace(/[{}]/g, "").split("/")];
    // `POST /orders/:id/cancel` answers with the order itself.
    const isAction =
      method !== "get" && !this.noun.endsWith("s") && !returns.some(({ status }) => status === 201);
    const entries = parametersOf(parsePath(path)).flatMap(({ name }): [string, unknown][] => {
      const index = segments.indexOf(`:${name}`);
      const noun = (segments[index - 1] ?? "").replace(/ies$/, "y").replace(/s$/, "");
      const refersToIt = fieldsOf(answer).some(
        ([key]) => plainName(key) === plainName(`${noun}Id`),
      );
      const isOwn =
        stemOf(noun) === stemOf(this.noun) ||
        (isAction && index === segments.length - 2 && !refersToIt);
      const suffix = /(?:id|slug|code|key|name|number)(?=s?$)/i.exec(name)?.[0] ?? "id";
      const names = isOwn
        ? [name, suffix, ...(suffix === "id" ? [`${noun}Id`] : [])]
        : [name === "id" ? `${noun}Id` : name];
      return names.map((one) => [one, sent[name]]);
    });
    return Object.fromEntries(entries);
  }

  /** The values go into the row, which may be inside an envelope. */
  private row(node: Node, sample: unknown, wanted: Wanted, depth = 0): unknown {
    const row = echoed(node, sample, wanted);
    if (!isRecord(row) || depth > 1 || !isEnvelope(node)) return row;
    const inner = fieldsOf(node).filter(
      ([key]) =>
        isRecord(row[key]) && (!wanted.has(plainName(key)) || stemOf(key) === stemOf(this.noun)),
    );
    return {
      ...row,
      ...Object.fromEntries(
        inner.map(([key, field]) => [key, this.row(field, row[key], wanted, depth + 1)]),
      ),
    };
  }
}
