import type { RequestListener } from "node:http";
import { checkRoutes, type Report } from "../testing/check-api/check-api";
import type { CheckApiOptions, Finding } from "../testing/check-api/options";
import { oneLineMessage } from "./usage-error";

export interface CheckRequest extends Omit<CheckApiOptions, "onRoute"> {
  readonly write: boolean;
}

/**
 * A progress message from the child process. `null` is a heartbeat, which shows that its event loop
 * is not blocked.
 */
export interface Progress {
  readonly progress: {
    readonly route: string;
    readonly done: number;
    readonly total: number;
  } | null;
}

export const processFault = (route: string, kind: Finding["kind"], message: string): Finding => ({
  route,
  kind,
  message,
  caller: "any caller",
  curl: "",
});

export async function checkInChild(
  app: RequestListener,
  { write, ...options }: CheckRequest,
): Promise<Report> {
  const sendProgress = (progress: Progress["progress"]): void => void process.send?.({ progress });
  const uncaught = new Map<string, Finding>();
  let currentRoute = "";
  const onUncaught = (error: unknown): void => {
    uncaught.set(
      currentRoute,
      processFault(
        currentRoute,
        "crash",
        `An error that nothing caught would have ended the process: ${oneLineMessage(error)}`,
      ),
    );
  };
  process.on("uncaughtException", onUncaught).on("unhandledRejection", onUncaught);
  setInterval(sendProgress, 500, null);
  const onRoute = (route: string, done: number, total: number): void => {
    sendProgress({ route: (currentRoute = route), done, total });
  };
  const report = await checkRoutes(
    app,
    { ...options, onRoute },
    (method) => write || method === "GET" || method === "HEAD",
  );
  return { ...report, findings: [...report.findings, ...uncaught.values()] };
}
