import { join } from "node:path";
import { createClient, genFile } from "@prepkit/api-client";
import {
  anybody,
  apiToHtml,
  apiToMd,
  apiToOpenApi,
  getApi,
  httpErrorSchema,
  prepare,
} from "@prepkit/prep";
import { formatPathTokens, parsePath } from "@prepkit/types/internal/api";
import express from "express";
import fc from "fast-check";
import { awkwardText, keys, objectCases, runs, schemaCases } from "../../test-support/arbitraries";
import { scratch, typeErrors } from "../../test-support/typescript";

const segments = fc.oneof(
  fc
    .constantFrom(
      "v",
      "1",
      "2",
      "get",
      "then",
      "delete",
      "order-item",
      "order_item",
      "2fa",
      "__proto__",
      "constructor",
      "name",
      "é",
      "-",
      "Record",
    )
    .map((text) => ({ kind: "text", text })),
  awkwardText.filter(Boolean).map((text) => ({ kind: "text", text })),
  keys.map((name) => ({ kind: "param", name })),
);
const paths = fc
  .tuple(fc.array(segments, { maxLength: 3 }), fc.option(segments))
  .map(([required, optional]) => {
    const withSlash = (token) => [{ kind: "text", text: "/" }, token];
    return (
      formatPathTokens([
        ...required.flatMap(withSlash),
        ...(optional ? [{ kind: "group", tokens: withSlash(optional) }] : []),
      ]) || "/"
    );
  });

test("a path is read back as it was written, and Express reads it alike", () => {
  fc.assert(
    fc.property(paths, (path) => {
      expect(formatPathTokens(parsePath(path))).toBe(path);
      expect(
        getApi(
          express().get(
            path,
            prepare({ hasAccess: anybody }, () => 1),
          ),
        ).routes[0].path,
      ).toBe(path);
    }),
    runs(500),
  );
});

test("any description yields docs, and an SDK that compiles and loads", () => {
  const named = fc
    .tuple(
      schemaCases,
      fc.option(fc.oneof(awkwardText, fc.constantFrom("Api", "Blob", "GetResult", "string"))),
    )
    .map(([{ schema }, name]) => (name === null ? schema : schema.name(name).description(name)));
  const route = fc.record({
    path: paths,
    method: fc.constantFrom("get", "post", "delete", "head"),
    query: objectCases,
    body: named,
    result: named,
    errors: fc.array(awkwardText, { maxLength: 3 }),
    title: awkwardText,
  });
  const sources = fc
    .sample(fc.array(route, { maxLength: 12, size: "max" }), runs(20))
    .map((routes) => {
      const app = express();
      for (const { path, method, query, body, result, errors, title } of routes) {
        const returns = [result, ...errors.map((text) => httpErrorSchema(404, text))];
        app[method](
          path,
          prepare(
            {
              title,
              description: title,
              hasAccess: anybody,
              receives: { query: query.schema, body },
              returns,
            },
            () => 1,
          ),
        );
      }
      const api = getApi(app);
      expect([
        apiToHtml(api).split("</script>").length,
        typeof apiToMd(api),
        apiToOpenApi(api).openapi,
      ]).toEqual([2, "string", "3.1.0"]);
      return genFile(api);
    });
  const files = Object.fromEntries(sources.map((source, index) => [`sdk${index}.ts`, source]));
  const folder = scratch(files);
  expect(typeErrors(folder, Object.keys(files))).toEqual([]);
  for (const name of Object.keys(files))
    expect(
      jest.requireActual(join(folder, name)).createApi(createClient({ baseUrl: "" })),
    ).toBeDefined();
});
