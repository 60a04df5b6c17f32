import { randomBytes } from "node:crypto";
import { int, obj, string } from "@prepkit/types";

export const settings = obj({
  PORT: int().coerce().min(0).max(65_535).default(3000),
  /** The address at which agents reach it, if that is not the one that it listens on. */
  PUBLIC_URL: string().optional(),
  /** Without it, the shop runs on PGlite, in memory. */
  DATABASE_URL: string().optional(),
  /** Several instances need the same one. */
  JWT_KEY: string()
    .min(32)
    .default(() => randomBytes(32).toString("hex")),
  CHECKOUTS_PER_MINUTE: int().coerce().min(1).default(30),
}).parse({ ...process.env });
