import { anybody, getApi, prepare } from "@prepkit/prep";
import express from "express";
import { diffApis } from "../packages/prep/src/derive/diff/diff-apis";

export const echo = (body, more = {}) =>
  prepare({ hasAccess: anybody, receives: { body, ...more }, returns: [body] }, (req) => req.body);
export const described = (body) => getApi(express().post("/a", echo(body)), { version: 2 });
export const changes = (before, after) =>
  diffApis(described(before), described(after)).map(({ text }) => text);
export const faults = (schema, value) =>
  schema.safeParse(value).issues?.map(({ path, code }) => `${path.join(".")} ${code}`);
