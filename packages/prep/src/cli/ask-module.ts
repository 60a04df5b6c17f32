// The CLI loads an app in a child process. This is the parent's side; inspect-module.ts is the
// child's.
import { fork } from "node:child_process";
import { resolve } from "node:path";
import { processFault, type Progress } from "./check-in-child";
import type { InspectReply, InspectRequest, LoadedFiles } from "./inspect-module";
import { UsageError } from "./usage-error";

export const INSPECT_FLAG = "--inspect-module-for-parent";
const LOADING_SECONDS = 60;

/** Callbacks for the messages that the child sends before its final reply. */
export interface ChildListener {
  readonly onRoute?: (progress: NonNullable<Progress["progress"]>) => void;
  readonly onFiles?: ((files: readonly string[]) => void) | undefined;
}

function askChild(
  request: InspectRequest,
  { onRoute, onFiles }: ChildListener,
): Promise<InspectReply> {
  return new Promise((done, fail) => {
    const child = fork(process.argv[1] ?? "", [INSPECT_FLAG], {
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    /** The route that is being checked. */
    let route: string | undefined;
    const finish = (reply: InspectReply): void => {
      clearTimeout(timer);
      // The app may have taken over SIGTERM for a graceful shutdown.
      child.kill("SIGKILL");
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
      if ("loadedFiles" in message) onFiles?.((message as LoadedFiles).loadedFiles);
      if (!("progress" in message) || !request.check) return;
      const { progress } = message as Progress;
      if (progress) onRoute?.(progress);
      route = progress?.route ?? route;
      clearTimeout(timer);
      timer = setTimeout(onSilence, 5000 + (request.check.timeout ?? 3000));
    });
    child.on("error", fail).on("exit", (code) => {
      giveUp(
        `it ended the process while loading, with code ${String(code)}.`,
        "crash",
        `It ended the process, with code ${String(code)}.`,
      );
    });
    child.send(request);
  });
}

/**
 * Loads a module in a child process and returns the child's reply. It tries tsx first, then jiti if
 * loading failed.
 */
export async function askModule(
  target: string,
  question: Omit<InspectRequest, "file" | "loader">,
  listener: ChildListener = {},
): Promise<Exclude<InspectReply, { problem: string }>> {
  const request = { ...question, file: resolve(target) };
  const first = await askChild({ ...request, loader: "tsx" }, listener);
  if (!("problem" in first)) return first;
  const second = first.isLoadError
    ? await askChild({ ...request, loader: "jiti" }, listener)
    : first;
  if (!("problem" in second)) return second;
  throw new UsageError(`Cannot use ${target}: ${(second.isLoadError ? first : second).problem}`);
}
