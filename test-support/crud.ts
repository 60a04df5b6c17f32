import { anybody } from "@prepkit/prep";
import { addCrud, defineModel } from "@prepkit/prep/crud";
import { int, obj } from "@prepkit/types";
import { sql } from "kysely";
import { serve } from "./servers";

export const id = int().key().auto().public();
export const allRoutes = Object.fromEntries(
  ["get", "getByIds", "post", "put", "patch", "delete"].map((name) => [name, anybody]),
);

/** Runs statements in turn, and gives the rows of the last. */
export async function runSql(db, ...statements) {
  let rows;
  for (const statement of statements) ({ rows } = await sql.raw(statement).execute(db));
  return rows;
}

/** Serves every route of a model at /a. `logs` has the records of its faults. */
export async function serveModel(db, table, fields, options) {
  const model = defineModel({ db, table, schema: fields.parse ? fields : obj(fields) });
  const logs = [];
  const logError = (record) => logs.push(record);
  let endpoints;
  const call = await serve((app) => {
    endpoints = addCrud({ prefix: "/a", app, model, routes: allRoutes, logError, ...options });
  });
  const patch = (path, json, headers) => call(path, { method: "PATCH", json, headers });
  const status = async (method, path, json, headers) =>
    (await call(path, { method, json, headers })).status;
  return Object.assign(call, { model, endpoints, logs, patch, status });
}
