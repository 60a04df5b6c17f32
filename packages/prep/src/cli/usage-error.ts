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

/** For text that comes from the app: hides the password of a URL, and a value that is named like a secret. */
export const withoutCredentials = (text: string): string =>
  text
    .replace(/(?<=:\/\/[^\s/:@]*:)\S+(?=@)/g, "[redacted]")
    .replace(/((?:secret|password|token|key)\w*["']?\s*[=:]\s*)\S+/gi, "$1[redacted]");
