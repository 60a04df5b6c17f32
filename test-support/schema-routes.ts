import { anybody, checkRequest, getApi, prepare } from "@prepkit/prep";
import { obj } from "@prepkit/types";
import express from "express";
import { diffApis } from "../packages/prep/src/derive/diff/diff-apis";

export const echo = (body, more = {}) =>
  prepare({ hasAccess: anybody, receives: { body, ...more }, returns: [body] }, (req) => req.body);
export const described = (body) => getApi(express().post("/a", echo(body)), { version: 2 });
export const changes = (before, after) =>
  diffApis(described(before), described(after)).map(({ text }) => text);
export const faults = (schema, value) =>
  schema.safeParse(value).issues?.map(({ path, code }) => `${path.join(".")} ${code}`);

/** The value of the query key `v` in this text, or else the issues. */
export function readQuery(schema, text) {
  const endpoint = prepare(
    { hasAccess: anybody, receives: { query: obj({ v: schema }) } },
    () => 1,
  );
  const result = checkRequest(endpoint, { query: text });
  return result.ok
    ? result.value.query.v
    : result.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join();
}
