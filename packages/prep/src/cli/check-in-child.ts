import type { RequestListener } from "node:http";
import { examine, type Report } from "../testing/check-api/check-api";
import type { CheckApiOptions, Finding } from "../testing/check-api/options";
import { firstLine } from "./usage-error";

export interface CheckRequest extends Omit<CheckApiOptions, "onRoute"> {
  readonly write: boolean;
}

/** What the child tells while it works. One with no route only says that the process is not blocked. */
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
  const tell = (progress: Progress["progress"]): void => void process.send?.({ progress });
  const strays = new Map<string, Finding>();
  let present = "";
  const onStray = (error: unknown): void => {
    strays.set(
      present,
      processFault(
        present,
        "crash",
        `An error that nothing caught would have ended the process: ${firstLine(error)}`,
      ),
    );
  };
  process.on("uncaughtException", onStray).on("unhandledRejection", onStray);
  setInterval(tell, 500, null);
  const onRoute = (route: string, done: number, total: number): void => {
    tell({ route: (present = route), done, total });
  };
  const report = await examine(
    app,
    { ...options, onRoute },
    (method) => write || method === "GET" || method === "HEAD",
  );
  return { ...report, findings: [...report.findings, ...strays.values()] };
}
