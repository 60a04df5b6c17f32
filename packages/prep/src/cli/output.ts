import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { decodeFile } from "./read-description";
import { firstLine, UsageError } from "./usage-error";

/** Git and editors may change line ends and the encoding, which does not make a file stale. */
function isCurrent(file: string, content: string): boolean {
  try {
    return (
      decodeFile(readFileSync(file)).replaceAll("\r\n", "\n") === content.replaceAll("\r\n", "\n")
    );
  } catch {
    return false;
  }
}

/** Prints, writes or checks generated text, and gives the exit code. */
export function deliver(
  content: string,
  { out, check }: { out?: string; check?: boolean },
): number {
  if (out === undefined) {
    process.stdout.write(content);
  } else if (isCurrent(out, content)) {
    console.error(`${out} is up to date.`);
  } else if (check) {
    console.error(
      `${out} is ${existsSync(out) ? "stale" : "missing"}. Run the command without --check to write it.`,
    );
    return 1;
  } else {
    try {
      mkdirSync(dirname(out), { recursive: true });
      writeFileSync(out, content);
    } catch (error) {
      throw new UsageError(`Cannot write ${out}: ${firstLine(error)}`);
    }
    console.error(`Wrote ${out}.`);
  }
  return 0;
}

/** Aligned columns. Control characters, which a description could aim at the terminal, become spaces. */
export function printRows(rows: readonly (readonly string[])[]): void {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.replace(/\p{Cc}/gu, " ").padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    );
}
