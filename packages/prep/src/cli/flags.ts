import { parseArgs } from "node:util";
import { oneLineMessage, UsageError } from "./usage-error";

export interface Flags {
  help?: boolean;
  version?: boolean;
  export?: string;
  out?: string;
  check?: boolean;
  watch?: boolean;
  format?: string;
  title?: string;
  "api-version"?: string;
  server?: string[];
  "description-version"?: string;
  "base-path"?: string;
  "no-schemas"?: boolean;
  "package-prefix"?: string;
  port?: string;
  seed?: string;
  write?: boolean;
  runs?: string;
  timeout?: string;
  skip?: string[];
  header?: string[];
  value?: string[];
  accept?: string;
  stateful?: boolean;
  isolation?: boolean;
  except?: string[];
  as?: string[];
}

export interface Command {
  /** The names of its arguments. */
  readonly takes: readonly string[];
  readonly flags: readonly (keyof Flags)[];
  /** Gives the exit code. */
  readonly run: (targets: readonly string[], flags: Flags) => Promise<number>;
}

export const HELP = `Usage: prepkit <command> <app> [options]

<app> is a module that exports an Express app (TypeScript, ESM or CommonJS),
a saved description, or the URL of a served one.

Commands
  init                Write a small app with a log-in, docs and tests here
  docs <app>          Write the docs
      --format html|md|openapi|json   json is the description
      --title <text>  --api-version <text>  --server <url>
      --description-version 1|2       For json. 2 has each named type once
  sdk <app>           Write a typed SDK
      --no-schemas                    Types only, for a smaller bundle
      --package-prefix @prepkit/|prepkit/
  routes <app>        List methods, paths and who may call them
  diff <old> <new>    List the changes; exit 1 if one breaks callers
      --format text|json
      --accept <file>                 The changes that are meant, as printed
  mock <app>          Serve made-up answers on loopback
      --port <n>  --seed <n>          "Prefer: code=404" selects an error
  check <app>         Test each route by its declaration; exit 1 on a finding
      --write                         Also send other methods than GET and HEAD
      --header "Name: value"          A caller's; or set PREPKIT_AUTHORIZATION
      --as "bob=Name: value"          A further caller's; or set
                                      PREPKIT_AUTHORIZATION_BOB
      --stateful                      Make rows and read them back; needs --write
      --isolation                     Keep two callers apart; needs --write
      --except "GET /path"            A route that callers share by design
      --value userId=1  --skip "GET /path"
      --seed <n>  --runs <n>  --timeout <ms>

Options of docs and sdk
  -o, --out <file>    Write there instead of printing
      --base-path <p> A prefix such as /api, to leave out of names and paths
      --check         Write nothing; exit 1 if the file is stale
      --watch         Write again on each change

Options
      --export <name> The export that is the app, or a function that makes it
  -h, --help
  -v, --version

A mistake in the arguments or the input exits with 2.`;

export function readArguments(args: string[]): { values: Flags; positionals: string[] } {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const options = {
    help: { ...flag, short: "h" },
    version: { ...flag, short: "v" },
    export: text,
    out: { ...text, short: "o" },
    check: flag,
    watch: flag,
    format: text,
    title: text,
    "api-version": text,
    server: { ...text, multiple: true },
    "description-version": text,
    "base-path": text,
    "no-schemas": flag,
    "package-prefix": text,
    port: text,
    seed: text,
    write: flag,
    runs: text,
    timeout: text,
    skip: { ...text, multiple: true },
    header: { ...text, multiple: true },
    value: { ...text, multiple: true },
    accept: text,
    stateful: flag,
    isolation: flag,
    except: { ...text, multiple: true },
    as: { ...text, multiple: true },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${oneLineMessage(error).split(". ")[0] ?? ""}. See prepkit --help.`);
  }
}

export function wholeNumber(name: string, text: string, max: number): number {
  if (!/^\d+$/.test(text) || Number(text) > max)
    throw new UsageError(`--${name} must be a whole number from 0 to ${String(max)}.`);
  return Number(text);
}
