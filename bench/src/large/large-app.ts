import { anybody, httpErrorSchema, prepare, section, validJwt } from "@prepkit/prep";
import { array, boolean, int, lazy, obj, oneOf, string, value } from "@prepkit/types";
import express, { type Express } from "express";
import { MadeUp, type Any } from "./made-up.js";

/** Modelled on the published APIs of GitHub, Discord and Stripe. */
export const SHAPES = {
  /** Many routes and broad types, which nest a few levels. */
  wide: {
    routes: 1234,
    types: 900,
    cyclic: 0,
    layers: 3,
    links: 0.12,
    unions: 0.05,
    fields: 14,
    prose: 50,
    bodyFields: 6,
  },
  /** Few routes, whose types share others many levels deep. */
  shared: {
    routes: 242,
    types: 500,
    cyclic: 0,
    layers: 4,
    links: 0.3,
    unions: 0.2,
    fields: 8,
    prose: 0,
    bodyFields: 8,
  },
  /** A core of types that all reach each other, mostly through unions with an id. */
  cyclic: {
    routes: 468,
    types: 900,
    cyclic: 92,
    layers: 3,
    links: 0.3,
    unions: 0.2,
    fields: 7,
    prose: 110,
    bodyFields: 16,
  },
};

export type Shape = keyof typeof SHAPES;

export interface LargeOptions {
  /** Multiplies the numbers of routes and types. */
  scale?: number;
  seed?: number;
  /** Leaves one field out of the most used type, as a change for the diff. */
  isRevised?: boolean;
}

class Generator {
  readonly made: MadeUp;
  readonly shape: (typeof SHAPES)[Shape];
  /** The types that routes answer with. */
  readonly resources: Any[];

  constructor(shape: Shape, { scale = 1, seed = 1, isRevised = false }: LargeOptions) {
    this.made = new MadeUp(seed);
    this.shape = SHAPES[shape];
    const { types, cyclic, layers, fields } = this.shape;
    const user = obj({ id: string(), ...(isRevised ? {} : { login: string() }) }).name(
      "User",
    ) as Any;
    let [below, all, count] = [[user], [user], 0];
    for (let layer = 0; layer < layers; layer++) {
      const parts = [user, ...below];
      below = Array.from({ length: Math.ceil(((types - cyclic) * scale) / layers) }, () =>
        this.described(this.object(this.width(fields), parts)).name(this.made.typeName(count++)),
      );
      all = [...all, ...below];
    }
    const targets: Any[] = [];
    const core = Array.from(
      { length: Math.ceil(cyclic * scale) },
      (_, index) => lazy(this.made.typeName(count++), () => targets[index] as Any) as Any,
    );
    for (const index of core.keys()) {
      const next = oneOf(string(), core[(index + 1) % core.length] as Any).nullable();
      const links = this.fields(
        8,
        () => oneOf(string(), this.made.pick(core), this.made.pick(core)) as Any,
      );
      targets.push(
        obj({ ...this.fields(30, () => this.member(all)), ...links, next, owner: user }) as Any,
      );
    }
    this.resources = core.length > 0 ? core : all.slice(all.length / 3);
  }

  /** Most types are narrow, and a few are very wide. */
  width(usual: number): number {
    return this.made.chance(0.05) ? usual * 5 : this.made.between(2, usual * 1.5);
  }

  described(schema: Any): Any {
    return this.shape.prose > 0 && this.made.chance(0.7)
      ? schema.description(this.made.prose(this.shape.prose))
      : schema;
  }

  fields(count: number, make: () => Any): Record<string, Any> {
    const fields = Array.from({ length: count }, () => {
      const field = this.described(make());
      const placed = this.made.chance(0.4)
        ? field.optional()
        : this.made.chance(0.25)
          ? field.nullable()
          : field;
      return [this.made.words(2).join("_"), placed as Any] as const;
    });
    return Object.fromEntries(fields);
  }

  member(parts: readonly Any[]): Any {
    const { made, shape } = this;
    if (!made.chance(shape.links)) return made.scalar();
    if (made.chance(shape.unions)) {
      const kinds = [...new Set(made.words(made.between(2, 4)))];
      return oneOf(
        kinds.map((kind) => obj({ type: value(kind), [kind]: made.pick(parts) })),
      ) as Any;
    }
    return made.chance(0.3) ? (array(made.pick(parts)) as Any) : made.pick(parts);
  }

  object(count: number, parts: readonly Any[]): Any {
    return obj(this.fields(count, () => this.member(parts))) as Any;
  }

  /** A request's body, with unnamed objects in it. */
  body(count: number, depth = 0): Any {
    const make = (): Any =>
      depth < 2 && this.made.chance(0.15)
        ? this.body(this.made.between(2, 8), depth + 1)
        : this.shape.cyclic > 0
          ? this.made.scalar()
          : this.member(this.resources);
    return obj(this.fields(count, make)) as Any;
  }
}

/** An app with the size and the structure of a large published API. The same arguments give the same app. */
export function largeApp(shape: Shape, options: LargeOptions = {}): Express {
  const generator = new Generator(shape, options);
  const { made, resources } = generator;
  const app = express();
  const hasAccess = validJwt("key");
  const count = Math.ceil(generator.shape.routes * (options.scale ?? 1));

  function addRoute(index: number, noun: string): void {
    const method = made.pick(["get", "get", "post", "post", "patch", "delete"] as const);
    const resource = made.pick(resources);
    const isList = method === "get" && made.chance(0.5);
    const receives = {
      params: obj({ id: string() }),
      ...(method === "get" && {
        query: obj({
          limit: int().min(1).max(100).default(30),
          ...generator.fields(3, () => made.scalar()),
        }),
      }),
      ...(method.startsWith("p") && {
        body: generator.body(generator.width(generator.shape.bodyFields)),
      }),
    };
    const page = made.chance(0.5)
      ? array(resource)
      : obj({ data: array(resource), has_more: boolean() });
    const endpoint = prepare(
      {
        title: `${method} a ${noun} ${made.words(2).join(" ")} ${index}`,
        description: generator.shape.prose > 0 ? made.prose(250) : undefined,
        hasAccess: made.chance(0.1) ? anybody : hasAccess,
        receives,
        returns: [isList ? page : resource, httpErrorSchema(404, `No such ${noun}`)],
      },
      () => Promise.reject(new Error("This app is only to be described.")),
    );
    app[method](`/v/1/${noun}/:id/${made.words(1).join()}${index}`, endpoint);
  }

  for (let first = 0; first < count; first += 25) {
    const noun = `${made.words(1).join()}${first / 25}`;
    const routes = (): void => {
      for (let index = first; index < Math.min(count, first + 25); index++) addRoute(index, noun);
    };
    section({ app, title: noun, routes });
  }
  return app;
}
