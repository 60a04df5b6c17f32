import { mayUseResponse, WRAP_IT } from "../../../compat/express/unwrapped";
import { wrapMethod } from "../../response/wrap-method";
import type { RouteContext } from "../route-context";
import type { Stage } from "../stage";

/** These fail once the headers are sent. */
const HEADER_METHODS = [
  "setHeader",
  "setHeaders",
  "appendHeader",
  "removeHeader",
  "writeHead",
  "sendFile",
];

function guard(context: RouteContext): void {
  let isLogged = false;
  const report = (): void => {
    if (!isLogged)
      context.log(new TypeError(`The handler wrote to res after the answer was sent. ${WRAP_IT}`));
    isLogged = true;
  };
  const replace = (name: string, isLate: (first: unknown) => boolean): void => {
    wrapMethod(context.res, name, (original) => (...given) => {
      if (!isLate(given[0])) return original(...given);
      report();
      return name === "write" || context.res;
    });
  };
  // A stream that is piped to it stops without a word.
  if (context.state.answer?.kind !== "custom" && context.res.listenerCount("unpipe") > 0) report();
  // Middleware such as express-session puts off the real end, and sets headers meanwhile.
  const hasSentHeaders = (): boolean => context.res.headersSent;
  const hasEnded = (chunk: unknown): boolean =>
    context.res.writableEnded && Boolean(chunk) && typeof chunk !== "function";
  for (const name of HEADER_METHODS) replace(name, hasSentHeaders);
  replace("write", hasEnded);
  replace("end", hasEnded);
}

/** Logs a write after the answer. Node would throw it in the handler's callback, which ends the process. */
export const lateWrites: Stage = {
  name: "late writes",
  isNeeded: ({ handler }) => mayUseResponse(handler),
  run(state, { context }) {
    if (state.answer?.kind !== "manual") guard(context);
    return undefined;
  },
};
