/** An object or a list stays on one line up to this length. */
const WIDTH = 120;

/** The value on one line, if that has at most `room` characters. */
function flat(value: unknown, room: number): string | undefined {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  let text = "";
  for (const [key, member] of Object.entries(value)) {
    text += `${text && ", "}${isList ? "" : `${JSON.stringify(key)}: `}`;
    const part = text.length < room ? flat(member, room - text.length) : undefined;
    if (part === undefined || (text += part).length > room) return undefined;
  }
  return isList ? `[${text}]` : text === "" ? "{}" : `{ ${text} }`;
}

function indented(value: unknown, margin: string): string {
  const line = flat(value, margin === "" ? 0 : WIDTH);
  if (line !== undefined) return line;
  const [isList, inner] = [Array.isArray(value), `${margin}  `];
  const members = Object.entries(value as object).map(
    ([key, member]) =>
      `${inner}${isList ? "" : `${JSON.stringify(key)}: `}${indented(member, inner)}`,
  );
  return `${isList ? "[" : "{"}\n${members.join(",\n")}\n${margin}${isList ? "]" : "}"}`;
}

/** Indented JSON with each short part on one line. With a line for each value, most of a large file would be spaces. */
export const toJsonText = (data: unknown): string => `${indented(data, "")}\n`;
