import type { Extra } from "./route";

/** A call of a route that is safe to retry. */
export interface Idempotent {
  /**
   * Sends your own key, such as one that a form keeps until it succeeds. By default each call makes one.
   * @example
   * await api.orders.create({ data: { productId: 1 } }).idempotencyKey("cart-7");
   */
  idempotencyKey(key: string): this;
}

/** `randomUUID` is missing on plain HTTP pages, and React Native has no `crypto` at all. */
function newKey(): string {
  const { crypto } = globalThis as Partial<typeof globalThis>;
  const numbers =
    crypto?.getRandomValues(new Uint32Array(4)) ?? [0, 0, 0, 0].map(() => Math.random() * 2 ** 32);
  return Array.from(numbers, (number) => (number >>> 0).toString(16).padStart(8, "0")).join("");
}

/** Gives a call one Idempotency-Key, which all of its retries send. */
export const sendsIdempotencyKey: Extra = (request) => {
  const middleware = request.middleware.bind(request);
  Object.assign(request, {
    idempotencyKey: (key: string) => request.headers({ "Idempotency-Key": key }),
    // The key is made only when the request is sent, so that it is no part of a cached query's own key.
    middleware() {
      const { headers } = request["~state"];
      if (!headers.has("idempotency-key")) headers.set("idempotency-key", newKey());
      return middleware();
    },
  });
};
