import { executionAsyncResource } from "node:async_hooks";
import express from "express";
import { createServer } from "./create-server";
import { TICK_SHAPE } from "./tick-shape";

test("the kept object has the keys with which Node's ticks start", async () => {
  const tick = await new Promise((resolve) => {
    process.nextTick(() => resolve(executionAsyncResource()));
  });
  expect(Reflect.ownKeys(TICK_SHAPE)).toEqual(Reflect.ownKeys(tick).slice(0, 4));
});

test("a server holds it", () => {
  const server = createServer(express());
  expect(Object.getOwnPropertySymbols(server).some((key) => server[key] === TICK_SHAPE)).toBe(true);
});
