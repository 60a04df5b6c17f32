/**
 * A mistake in the command's arguments or input. The CLI prints it on one line and exits with code
 * 2.
 */
export class UsageError extends Error {}

export function oneLineMessage(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text
    .replace(/\nRequire stack:[^]*/, "")
    .replace(/\s*\n\s*/g, " ")
    .trim()
    .slice(0, 500);
}
