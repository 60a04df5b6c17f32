// The file of `diff --accept`: lines as the command prints them, or its JSON.
import { readFileSync } from "node:fs";
import { array, obj, string } from "@prepkit/types";
import { decodeFile } from "./read-description";
import { oneLineMessage, UsageError } from "./usage-error";

const savedChanges = array(obj({ route: string(), text: string() }));

/** A change as one line, whatever the widths of the printed columns. */
export const lineOf = ({ route, text }: { route: string; text: string }): string =>
  `${route} ${text}`.replace(/\s+/g, " ").trim();

const isComment = (line: string): boolean => /^(?:#|$|No changes\.|\d+ of \d+ changes )/.test(line);

export function readAccepted(file: string): Set<string> {
  try {
    const text = decodeFile(readFileSync(file)).trim();
    if (/^[[{]/.test(text)) return new Set(savedChanges.parse(JSON.parse(text)).map(lineOf));
    const lines = text.split("\n").map((line) => line.replace(/\s+/g, " ").trim());
    return new Set(
      lines
        .filter((line) => !isComment(line))
        .map((line) =>
          line.replace(/^(?:BREAKING|warning|accepted|ok) | \(affects [A-Z]+ \/.*\)$/g, ""),
        ),
    );
  } catch (error) {
    throw new UsageError(`${file} cannot be read as accepted changes: ${oneLineMessage(error)}`);
  }
}
