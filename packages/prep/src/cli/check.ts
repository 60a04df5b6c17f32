import { existsSync } from "node:fs";
import { describeFindings, type Report } from "../testing/check-api/check-api";
import { askModule } from "./ask-module";
import type { CheckRequest } from "./check-in-child";
import { wholeNumber, type Command, type Flags } from "./flags";
import { isModule, isUrl } from "./load-api";
import { UsageError } from "./usage-error";

/**
 * Splits each text at the first separator. The error does not repeat the text, which may be a
 * credential.
 */
function pairsOf(
  texts: readonly string[] = [],
  separator: string,
  usage: string,
): [string, string][] {
  return texts.map((text) => {
    const at = text.indexOf(separator);
    if (at < 1) throw new UsageError(`Write ${usage}.`);
    return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  });
}

function readValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** `caller` has `--header` and PREPKIT_AUTHORIZATION. Others have a name. */
function callersOf(flags: Flags): CheckRequest["as"] {
  const usage = '--as "bob=Name: value"';
  const fromEnvironment = Object.entries(process.env).flatMap(([variable, value]) => {
    const found = /^PREPKIT_AUTHORIZATION(?:_(\w+))?$/.exec(variable);
    return found && value ? [[found[1]?.toLowerCase() ?? "caller", "authorization", value]] : [];
  });
  const all = [
    ...fromEnvironment.sort(),
    ...pairsOf(flags.header, ":", '--header "Name: value"').map((header) => ["caller", ...header]),
    ...pairsOf(flags.as, "=", usage).map(([name, header]) => [
      name,
      ...pairsOf([header], ":", usage).flat(),
    ]),
  ];
  const callers = new Map<string, Record<string, string>>();
  for (const [name = "", header = "", value = ""] of all)
    callers.set(name, { ...callers.get(name), [header.toLowerCase()]: value });
  return Object.fromEntries(callers);
}

function requestOf(flags: Flags): CheckRequest {
  const { stateful, isolation, except } = flags;
  const as = callersOf(flags);
  if ((stateful ?? isolation) && !flags.write)
    throw new UsageError(
      `--${stateful ? "stateful" : "isolation"} makes rows, so it needs --write.`,
    );
  if (except && !isolation) throw new UsageError("--except needs --isolation.");
  if (isolation && Object.keys(as ?? {}).length < 2)
    throw new UsageError(
      '--isolation needs two callers. Give each --as "name=Authorization: Bearer ...".',
    );
  const number = (name: "seed" | "runs" | "timeout"): number | undefined =>
    flags[name] === undefined ? undefined : wholeNumber(name, flags[name], 2 ** 30);
  return {
    write: flags.write === true,
    seed: number("seed"),
    runs: number("runs"),
    timeout: number("timeout"),
    skip: flags.skip,
    as,
    stateful,
    isolation: except ? { except } : isolation,
    values: Object.fromEntries(
      pairsOf(flags.value, "=", "--value userId=1").map(([name, text]) => [name, readValue(text)]),
    ),
  };
}

/**
 * Replaces control characters with spaces, so that an error's text cannot send escape sequences to
 * the terminal.
 */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");

export const check: Command = {
  takes: ["app"],
  flags: [
    "write",
    "seed",
    "runs",
    "timeout",
    "skip",
    "header",
    "as",
    "value",
    "stateful",
    "isolation",
    "except",
  ],
  async run([target = ""], flags) {
    if (isUrl(target) || !isModule(target))
      throw new UsageError(
        "prepkit check takes the module that exports the app, not a URL or a description.",
      );
    if (!existsSync(target)) throw new UsageError(`${target} does not exist.`);
    const request = requestOf(flags);
    const reply = await askModule(
      target,
      { exportName: flags.export, version: 2, check: request },
      {
        onRoute({ route, done, total }) {
          console.error(printable(`[${String(done + 1)}/${String(total)}] ${route}`));
        },
      },
    );
    const { findings, table, access, unreached, neverSucceeded } = (reply as { report: Report })
      .report;
    const gaps = [
      unreached.length > 0 && `Never reached: ${unreached.join(", ")}`,
      neverSucceeded.length > 0 && `Never succeeded: ${neverSucceeded.join(", ")}`,
    ];
    const print = (parts: (string | false)[]): void => {
      console.log(printable(parts.filter(Boolean).join("\n\n")));
    };
    if (findings.length > 0) {
      print([describeFindings(findings, request.seed), ...gaps]);
      return 1;
    }
    if (Object.keys(access).length === 0)
      throw new UsageError(
        `No route was checked.${request.write ? "" : " Other methods than GET and HEAD need --write."}`,
      );
    print([
      table,
      ...gaps,
      `No faults.${request.write ? "" : " Only GET and HEAD were sent; --write sends the rest."}`,
    ]);
    return 0;
  },
};
