// The option `tool`. The server for it is in prepkit/prep/mcp.
import { findFile, isRecord } from "@prepkit/types/internal";
import type { Check } from "../option-rules";
import type { Declared } from "../outcomes/declarations";
import type { InputNodes } from "../request/input-plan";
import type { GivenOptions } from "./defaults";

/** The names that every host takes. */
export const TOOL_NAME: RegExp = /^[\w-]{1,64}$/;

export const toolCheck: Check = [
  'true, false, or { name } with 1 to 64 letters, digits, "_" and "-"',
  (value: unknown): boolean =>
    typeof value === "boolean" ||
    (isRecord(value) &&
      Object.keys(value).join() === "name" &&
      typeof value.name === "string" &&
      TOOL_NAME.test(value.name)),
];

export function assertFitsTool(
  options: GivenOptions,
  { body }: InputNodes,
  declared: readonly Declared[],
): void {
  const { tool, title, description, hidden, rawBody } = options;
  if (!tool) return;
  if (!title?.trim() && !description?.trim())
    throw new TypeError("A tool needs a description or a title, by which an agent chooses it.");
  if (hidden)
    throw new TypeError("A hidden route cannot be a tool, since it has no description to offer.");
  if ((body ? findFile(body) : rawBody) ?? false)
    throw new TypeError("A tool takes JSON, so it cannot receive a file or raw bytes.");
  if (declared.some(({ kind }) => kind === "file" || kind === "events"))
    throw new TypeError("A tool answers once, with JSON, so it cannot return a file or a stream.");
}
