import { obj } from "@prepkit/types";
import Ajv from "ajv/dist/2020";
import express from "express";
import fc from "fast-check";
import { runs, schemaCases } from "../../../../../test-support/arbitraries";
import { redoclyErrors } from "../../../../../test-support/openapi";
import { addShop } from "../../../../../test-support/shop-app";
import {
  and,
  anybody,
  apiToOpenApi,
  authenticate,
  genApiDocs,
  getApi,
  or,
  prepare,
  rejectAccess,
  validJwt,
} from "../../index";

const document = apiToOpenApi(getApi(addShop(express())), {
  title: "Shop",
  servers: ["https://shop.test/"],
});
const operations = Object.values(document.paths).flatMap(Object.values);

test("Redocly finds no error, though it does in a broken copy", async () => {
  expect(await redoclyErrors(document)).toEqual([]);
  expect(await redoclyErrors({ ...document, components: {} })).not.toEqual([]);
});

test("Redocly finds no error for generated schemas", async () => {
  const app = express();
  fc.sample(schemaCases, runs(100)).forEach(({ schema }, index) => {
    app.post(
      `/r${index}`,
      prepare(
        {
          hasAccess: anybody,
          receives: { body: schema, query: obj({ q: schema }) },
          returns: [schema],
        },
        () => 1,
      ),
    );
  });
  expect(await redoclyErrors(apiToOpenApi(getApi(app)))).toEqual([]);
});

test("paths, ids, tags and servers", () => {
  expect(Object.keys(document.paths)).toEqual([
    "/v/1/product",
    "/v/1/product/{id}",
    "/shop/{lang}",
    "/shop",
    "/files/{rest}",
    "/awkward",
  ]);
  expect(operations.map(({ operationId }) => operationId)).toEqual([
    "getProduct",
    "postProduct",
    "getProductById",
    "deleteProductByIds",
    "getShopByLang",
    "getShopByLangWithoutLang",
    "getFilesByRest",
    "postAwkward",
  ]);
  expect([operations[0].tags, document.tags[0].name, document.servers]).toEqual([
    ["Products"],
    "Products",
    [{ url: "https://shop.test" }],
  ]);
  expect(genApiDocs.apiToOpenApi).toBe(apiToOpenApi);
});

test("or gives alternatives, and gives one requirement", () => {
  expect(operations.slice(0, 4).map(({ security }) => security)).toEqual([
    [],
    [{ jwt: [] }, { apiKey: [] }],
    [],
    [{ jwt: [], apiKey: [] }],
  ]);
  expect(document.components.securitySchemes.jwt).toEqual({
    type: "http",
    scheme: "bearer",
    bearerFormat: "JWT",
  });
});

test("parameters have the styles that the server reads", () => {
  expect(
    operations[0].parameters.map(({ style, content }) => style ?? Object.keys(content ?? {})[0]),
  ).toEqual(["form", "deepObject", "application/json", undefined]);
});

test("named and recursive types are components, and two errors share their status", () => {
  const { Category, Product } = document.components.schemas;
  expect(Category.properties.children.items).toEqual({ $ref: "#/components/schemas/Category" });
  expect(Product.properties.state).toMatchObject({
    type: ["string", "null"],
    enum: ["draft", "live", null],
  });
  expect(
    operations[2].responses[404].content["application/json"].schema.anyOf.map(
      ({ properties }) => properties.error.const,
    ),
  ).toEqual(["Product not found", "Shop not found"]);
});

test("every example fits its schema", () => {
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const contents = operations.flatMap(({ requestBody, responses }) =>
    [requestBody, ...Object.values(responses)].flatMap((one) => Object.values(one?.content ?? {})),
  );
  const examples = contents.flatMap(({ schema, example, examples }) =>
    (examples ? Object.values(examples).map(({ value }) => value) : [example]).map((value) => [
      schema,
      value,
    ]),
  );
  expect(examples.length).toBeGreaterThan(20);
  expect(
    examples.filter(
      ([schema, value]) => !ajv.validate({ ...schema, components: document.components }, value),
    ),
  ).toEqual([]);
});

test.each([
  ["authenticate", authenticate(Boolean)(), [{ custom: [] }]],
  ["a function", Boolean, [{ custom: [] }]],
  ["rejectAccess", rejectAccess, [{ custom: [] }]],
  ["an alternative", or(validJwt("key"), Boolean), [{ jwt: [] }, { custom: [] }]],
  ["a further rule", and(validJwt("key"), Boolean), [{ jwt: [] }]],
  ["an optional log-in", authenticate(Boolean, { optional: true })(), [{ custom: [] }, {}]],
  ["anybody", anybody, []],
])("only a public route is described as public: %s", async (_name, hasAccess, security) => {
  const app = express().get(
    "/",
    prepare({ hasAccess }, () => 1),
  );
  const written = apiToOpenApi(getApi(app));
  expect(written.paths["/"].get.security).toEqual(security);
  expect(await redoclyErrors(written)).toEqual([]);
});
