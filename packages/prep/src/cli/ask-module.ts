// The CLI loads an app in a child process. This is the parent's side; inspect-module.ts is the
// child's.
import { fork } from "node:child_process";
import { resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { processFault, type Progress } from "./check-in-child";
import type { Exiting, InspectReply, InspectRequest, LoadedFiles } from "./inspect-module";
import { loadersFor } from "./module-loaders";
import { UsageError, withoutCredentials } from "./usage-error";

export const INSPECT_FLAG = "--inspect-module-for-parent";
const LOADING_SECONDS = 60;

/** Callbacks for the messages that the child sends before its final reply. */
export interface ChildListener {
  readonly onRoute?: (progress: NonNullable<Progress["progress"]>) => void;
  readonly onFiles?: ((files: readonly string[]) => void) | undefined;
}

function lastWordsOf(output: string): string {
  const lines = stripVTControlCharacters(output)
    .split("\n")
    .filter((line) => line.trim() !== "" && !/^\s+at /.test(line));
  const text = withoutCredentials(lines.slice(-3).join(" "))
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return text && ` It last printed: ${text.slice(0, 500)}`;
}

function askChild(
  request: InspectRequest,
  { onRoute, onFiles }: ChildListener,
): Promise<InspectReply> {
  return new Promise((done, fail) => {
    const child = fork(process.argv[1] ?? "", [INSPECT_FLAG], {
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    /** The end of what the app has printed, which may say why it exits. */
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream
        ?.setEncoding("utf8")
        .on("data", (text: string) => (output = (output + text).slice(-4000)));
    let exitingAt: string | undefined;
    /** The route that is being checked. */
    let route: string | undefined;
    const finish = (reply: InspectReply): void => {
      clearTimeout(timer);
      // The app may have taken over SIGTERM for a graceful shutdown.
      child.kill("SIGKILL");
      // A process that the app has started may hold the pipes open.
      for (const stream of [child.stdout, child.stderr]) stream?.destroy();
      done(reply);
    };
    const giveUp = (problem: string, kind: "hang" | "crash", message: string): void => {
      finish(
        route === undefined
          ? { problem }
          : {
              report: {
                findings: [processFault(route, kind, message)],
                table: "",
                access: {},
                unreached: [],
                neverSucceeded: [],
              },
            },
      );
    };
    const onSilence = (): void => {
      giveUp(
        `it did not finish loading in ${String(LOADING_SECONDS)} seconds.`,
        "hang",
        "It blocked the process, as an endless loop does.",
      );
    };
    let timer = setTimeout(onSilence, LOADING_SECONDS * 1000);
    child.on("message", (given: unknown) => {
      // Apps send messages of their own, such as "ready" for a process manager.
      const message = Object(given) as object;
      if ("others" in message || "problem" in message || "report" in message)
        finish(message as InspectReply);
      if ("exitingAt" in message) ({ exitingAt } = message as Exiting);
      if ("loadedFiles" in message) onFiles?.((message as LoadedFiles).loadedFiles);
      if (!("progress" in message) || !request.check) return;
      const { progress } = message as Progress;
      if (progress) onRoute?.(progress);
      route = progress?.route ?? route;
      clearTimeout(timer);
      timer = setTimeout(onSilence, 5000 + (request.check.timeout ?? 3000));
    });
    child.on("error", fail).on("exit", (code, signal) => {
      const how = signal ? `by ${signal}` : `with code ${String(code)}`;
      const report = (): void => {
        giveUp(
          `it ended the process while loading, ${how}${exitingAt ? `, at ${exitingAt}` : ""}.${lastWordsOf(output)}`,
          "crash",
          `It ended the process, ${how}.`,
        );
      };
      // Its last output and messages may still be on their way.
      clearTimeout(timer);
      timer = setTimeout(report, 500);
      child.once("close", report);
    });
    child.send(request);
  });
}

/** Loads a module in a child process and returns the child's reply. If loading fails, it tries the next loader. */
export async function askModule(
  target: string,
  question: Omit<InspectRequest, "file" | "loader">,
  listener: ChildListener = {},
): Promise<Exclude<InspectReply, { problem: string }>> {
  const request = { ...question, file: resolve(target) };
  const problems: string[] = [];
  for (const loader of loadersFor(request.file)) {
    const reply = await askChild({ ...request, loader }, listener);
    if (!("problem" in reply)) return reply;
    if (!reply.isLoadError) throw new UsageError(`Cannot use ${target}: ${reply.problem}`);
    problems.push(reply.problem);
  }
  throw new UsageError(`Cannot use ${target}: ${problems[0] ?? ""}`);
}
