import { AsyncResource } from "node:async_hooks";

function likeATick(): object {
  const resource = new AsyncResource("prepkit.tick");
  const [id, triggerId] = Object.getOwnPropertySymbols(resource).filter((key) =>
    key.description?.endsWith("async_id_symbol"),
  );
  if (!id || !triggerId) return {};
  return { [id]: 1, [triggerId]: 1, callback: likeATick, args: undefined };
}

/**
 * An object with the layout of those that `process.nextTick` makes, several for each request. None of them
 * outlives its tick, so V8 discards their layout when a server is idle, and from then on builds each of them
 * the slow way, at four times the cost. Holding this object prevents that.
 */
export const TICK_SHAPE: object = likeATick();
