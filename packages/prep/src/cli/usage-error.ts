/** A mistake in what the command was given. It is told in one line, with exit code 2. */
export class UsageError extends Error {}

export function firstLine(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text
    .replace(/\nRequire stack:[^]*/, "")
    .replace(/\s*\n\s*/g, " ")
    .trim()
    .slice(0, 500);
}
