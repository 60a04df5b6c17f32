import { ownValue } from "@prepkit/types/internal";
import { commands } from "./commands";
import { HELP, readArguments } from "./flags";
import { serveInspection } from "./inspect-module";
import { INSPECT_FLAG } from "./ask-module";
import { oneLineMessage, UsageError } from "./usage-error";

/** The package.json of the package that installed this command. */
interface Manifest {
  readonly name: string;
  readonly version: string;
}

async function dispatch(args: string[], manifest: Manifest): Promise<number> {
  const { values, positionals } = readArguments(args);
  const [name, ...targets] = positionals;
  if (values.help || values.version || name === undefined) {
    console.log(values.version ? manifest.version : HELP);
    return values.help || values.version ? 0 : 2;
  }
  const command = ownValue(commands, name);
  if (!command)
    throw new UsageError(
      `There is no command "${name}". The commands are ${Object.keys(commands).join(", ")}.`,
    );
  if (targets.length !== command.takes.length)
    throw new UsageError(
      ["Write: prepkit", name, ...command.takes.map((one) => `<${one}>`)].join(" "),
    );
  const unknownFlag = Object.keys(values).find(
    (flag) => flag !== "export" && !(command.flags as string[]).includes(flag),
  );
  if (unknownFlag !== undefined)
    throw new UsageError(`prepkit ${name} has no option --${unknownFlag}.`);
  return command.run(targets, {
    "package-prefix": manifest.name === "prepkit" ? "prepkit/" : "@prepkit/",
    ...values,
  });
}

/**
 * Runs the command line. It sets `exitCode` instead of calling `process.exit()`, which could cut
 * off piped output.
 */
export async function main(manifest: Manifest): Promise<void> {
  const args = process.argv.slice(2);
  if (args[0] === INSPECT_FLAG) {
    serveInspection();
    return;
  }
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early.
    if (error.code === "EPIPE") process.exit();
    console.error(`prepkit: Cannot write the output: ${oneLineMessage(error)}`);
    process.exit(2);
  });
  process.exitCode = await dispatch(args, manifest).catch((error: unknown) => {
    console.error(`prepkit: ${oneLineMessage(error)}`);
    return 2;
  });
}
