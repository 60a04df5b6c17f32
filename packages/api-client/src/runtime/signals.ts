// These helpers exist because React Native and Safari before 17.4 lack AbortSignal.any(). React
// Native also lacks `signal.reason`.

/**
 * Calls `stop` when one of the signals aborts. Returns a function that removes the listeners, which
 * would leak on a long-lived signal.
 */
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
