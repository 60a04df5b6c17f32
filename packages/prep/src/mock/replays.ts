import type { Request, Response } from "express";
import { keyReused, readIdempotencyKey } from "../serve/limits/idempotency";

const MAX_KEYS = 1000;

/**
 * Treats Idempotency-Key as the real route does. The mock's answers depend only on the request, so it
 * keeps just each key's request. Call the result once a success is certain.
 */
export function keyChecker(isRequired: boolean): (req: Request, res: Response) => () => void {
  const seen = new Map<string, string>();
  return (req, res) => {
    const key = readIdempotencyKey(req, isRequired);
    if (key === undefined) return () => undefined;
    const request = JSON.stringify([req.originalUrl, req.body], (_key, one: unknown) =>
      typeof one === "bigint" ? String(one) : one,
    );
    const earlier = seen.get(key);
    if (earlier !== undefined && earlier !== request) throw keyReused.create();
    return () => {
      if (earlier !== undefined) res.set("Idempotent-Replayed", "true");
      if (seen.size >= MAX_KEYS) seen.clear();
      seen.set(key, request);
    };
  };
}
