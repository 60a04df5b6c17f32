// React Native and Safari before 17.4 have no AbortSignal.any(), and the former no reason either.

/** Runs `stop` when one of the signals aborts. The result ends the listening, which a long-lived signal would otherwise keep. */
export function onAbort(signals: readonly AbortSignal[], stop: () => void): () => void {
  for (const signal of signals) {
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
  }
  return () => {
    for (const signal of signals) signal.removeEventListener("abort", stop);
  };
}

export function throwIfAborted(signals: readonly AbortSignal[]): void {
  for (const { aborted, reason } of signals as readonly { aborted: boolean; reason: unknown }[])
    if (aborted)
      throw reason === undefined
        ? Object.assign(new Error("Aborted"), { name: "AbortError" })
        : (reason as Error);
}
