// TanStack Query marks keys and skipped queries with unique symbols, which only its own types can
// name. It is an optional peer dependency, so the build lets this import fail. Its types are then
// `any`, and the types below fall back to plain ones.
import type { DataTag, SkipToken as OwnSkipToken } from "@tanstack/query-core";

type IfKnown<Own, Otherwise> = [unknown] extends [Own] ? Otherwise : Own;

export type Tagged<Data, Failure> = IfKnown<
  DataTag<readonly unknown[], Data, Failure>,
  readonly unknown[]
>;
export type SkipToken = IfKnown<OwnSkipToken, symbol>;
