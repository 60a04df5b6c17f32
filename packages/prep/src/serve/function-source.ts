// What a function's source shows of how it uses its parameters. Where it shows nothing, as for a bound
// function, every answer is the careful one.

const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn);

/** The source of each parameter. Undefined if the function may reach its arguments in another way. */
export function parametersOf(fn: unknown): string[] | undefined {
  const source = sourceOf(fn);
  const [, lone, list = lone] = /^(?:async\s+)?(\w+)\s*=>|^[^(=]*\(([^()]*)\)/.exec(source) ?? [];
  if (
    list === undefined ||
    list.includes("...") ||
    /\b(?:arguments|eval)\b|\[native code]/.test(source)
  )
    return undefined;
  const parameters = [""];
  let depth = 0;
  for (const char of list) {
    depth += Number("{[".includes(char)) - Number("}]".includes(char));
    parameters.push(char === "," && depth === 0 ? "" : `${parameters.pop() ?? ""}${char}`);
  }
  return parameters.map((one) => one.trim());
}

/** The members of an argument that the function reads. Undefined if it may use the argument in any other way. */
export function membersReadBy(fn: unknown, index: number): string[] | undefined {
  const parameters = parametersOf(fn);
  const name = parameters?.[index] ?? "";
  if (name === "") return parameters && [];
  if (name.startsWith("{") && !/["'[]/.test(name))
    return name
      .slice(1)
      .replace(/\{[^]*?}/g, "")
      .split(",")
      .flatMap((member) => /\w+/.exec(member)?.[0] ?? []);
  if (!/^\w+$/.test(name)) return undefined;
  // The first is the parameter itself.
  const [, ...uses] = sourceOf(fn).matchAll(
    new RegExp(`\\b${name}\\b(?:\\s*\\??\\.\\s*(\\w+))?`, "g"),
  );
  const members = uses.map(([, member]) => member);
  return members.every((member) => member !== undefined) ? members : undefined;
}

/** Whether the source has this word. */
export const mentions = (fn: unknown, word: string): boolean =>
  new RegExp(`\\b${word}\\b`).test(sourceOf(fn));
