// Sends each row's values to the library alone and through an endpoint, and prints both results as JSON.
// ArkType and TypeBox 1 are ES modules, so this runs in a process of its own.
import express from "express";
import { anybody, appFetch, getApi, prepare } from "@prepkit/prep";
import { obj } from "@prepkit/types";
import { libraries } from "./libraries.mjs";

const { rows, alone } = libraries[process.argv[2]];
const app = express();
const fetch = appFetch(app);
const [expected, actual, calls, undescribed] = [{}, {}, [], []];
const shown = (value) => JSON.stringify({ value, isDate: value instanceof Date });

const PLACES = {
  body: { receives: (body) => ({ body }), read: (req) => req.body, input: (data) => ({ data }) },
  field: {
    receives: (x) => ({ body: obj({ x }) }),
    read: (req) => req.body.x,
    input: (x) => ({ data: { x } }),
  },
  query: {
    receives: (x) => ({ query: obj({ x }) }),
    read: (req) => req.query.x,
    input: (x) => ({ query: { x } }),
  },
};

async function send(path, { data, query = {} }) {
  const text = typeof query.x === "string" ? query.x : JSON.stringify(query.x);
  const search = text === undefined ? "" : `?x=${encodeURIComponent(text)}`;
  const headers = { "content-type": "application/json" };
  const response = await fetch(`http://localhost${path}${search}`, {
    method: "POST",
    headers,
    body: JSON.stringify(data),
  });
  return response.ok ? response.json() : response.status;
}

/** A query cannot tell a number or null from the same text. */
const isAmbiguous = (value, values) =>
  typeof value !== "string" && typeof values[0] === "string" && value !== undefined;

for (const [index, [name, [schema, values]]] of Object.entries(rows).entries()) {
  for (const [place, { receives, read, input }] of Object.entries(PLACES)) {
    const id = `${place}${index}`;
    app.post(
      `/${id}`,
      prepare({ name: id, hasAccess: anybody, receives: receives(schema) }, (req) =>
        shown(read(req)),
      ),
    );
    for (const value of values.filter((one) => place !== "query" || !isAmbiguous(one, values))) {
      const label = `${name}, as a ${place}: ${JSON.stringify(value)}`;
      // Where an object is required, no body counts as an empty one.
      const given = place === "body" && value === undefined && name === "when" ? {} : value;
      expected[label] = await (async () => alone(schema, structuredClone(given)))().then(
        shown,
        () => 400,
      );
      actual[label] = await send(`/${id}`, input(value));
      // The SDK's types rightly refuse an undeclared key.
      if (expected[label] !== 400 && value?.x === undefined)
        calls.push(`api.${id}(${JSON.stringify(input(value))});`);
    }
  }
  // What the schema gives must get through it as a response.
  const outputs = [];
  for (const value of values)
    await (async () => outputs.push(await alone(schema, structuredClone(value))))().catch(() => {});
  try {
    app.get(
      `/out${index}`,
      prepare({ hasAccess: anybody, returns: [obj({ x: schema })] }, () => ({ x: outputs[0] })),
    );
    expected[`${name}, as a response`] = { x: outputs[0] };
    actual[`${name}, as a response`] = await (await fetch(`http://localhost/out${index}`)).json();
  } catch (error) {
    if (!/could not be stripped/.test(error.message)) throw error;
    undescribed.push(name);
  }
}

console.log(
  JSON.stringify({ expected, actual, calls, undescribed, api: getApi(app, { version: 2 }) }),
);
