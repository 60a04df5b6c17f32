import type { Response } from "express";
import { wrapMethod } from "../../serve/response/wrap-method";

const WRITING_METHODS = ["writeHead", "flushHeaders", "write", "end"];

/**
 * Holds back what is written to a response, and calls `onEnd` when that is a whole answer. Its
 * methods stay replaced, since later code may have wrapped them in turn.
 */
export class HeldWrites {
  private readonly calls: (() => unknown)[] = [];
  private phase: "recording" | "ended" | "released" = "recording";

  constructor(res: Response, onEnd: () => void) {
    for (const name of WRITING_METHODS)
      wrapMethod(res, name, (original) => (...given) => {
        if (this.phase === "released") return original(...given);
        // What follows the first answer is ignored, as after `res.sendStatus(401)` with no `return`.
        if (this.phase === "recording") {
          // Middleware such as compression calls writeHead until it sees the headers sent.
          this.calls.push(() => (name === "writeHead" && res.headersSent) || original(...given));
          if (name === "end") {
            this.phase = "ended";
            onEnd();
          }
        }
        return name === "write" || res;
      });
  }

  /** Lets later writes through. */
  release(): void {
    this.phase = "released";
  }

  /** Makes the writes that were held back. */
  replay(): void {
    for (const call of this.calls.splice(0)) call();
  }
}
