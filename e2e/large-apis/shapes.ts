import { genFile } from "@prepkit/api-client";
import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import express from "express";

const { int, lazy, obj } = t;
export const prepare = p.createPrepare({ hasAccess: p.anybody });
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const appOf = (declarations) =>
  declarations.reduce(
    (app, one, index) =>
      app.post(
        `/r${index}`,
        prepare(one, () => 1),
      ),
    express(),
  );
export const v2 = (declarations) =>
  JSON.parse(JSON.stringify(p.getApi(appOf(declarations), { version: 2 })));
export const both = (schema) => ({ receives: { body: schema }, returns: [schema] });

const WRITERS = {
  json: JSON.stringify,
  html: p.apiToHtml,
  md: p.apiToMd,
  sdk: genFile,
  openapi: (api) => JSON.stringify(p.apiToOpenApi(api)),
};
export const outputsOf = (api) => Object.values(WRITERS).map((write) => write(api));

export const doubling = (depth, leaf = int()) =>
  times(depth, (index) => index).reduce(
    (below, index) => obj({ a: below, b: below }).name(`T${index}`),
    leaf,
  );

export function ring(size) {
  const types = times(size, (index) =>
    lazy(`T${index}`, () => obj({ next: types[(index + 1) % size].optional() })),
  );
  return types;
}

export function mesh(size, extra) {
  const types = times(size, (index) =>
    lazy(`T${index}`, () =>
      obj({
        ...(index === 1 && extra),
        ...Object.fromEntries(types.map((type, key) => [`f${key}`, type])),
      }),
    ),
  );
  return types;
}
