import type { Response } from "express";

/** Notes a response's status and headers, and returns the function that puts them back. */
export function saveHead(res: Response): () => void {
  const { statusCode, statusMessage } = res;
  // Node's types give this method only to a client's request. A response has it too, and it keeps the names' case.
  const names = (res as Response & { getRawHeaderNames(): string[] }).getRawHeaderNames();
  const headers = names.map((name) => {
    const value = res.getHeader(name);
    // `appendHeader` adds to a list in place.
    return [name, Array.isArray(value) ? [...value] : value] as const;
  });
  return () => {
    if (res.headersSent) return;
    Object.assign(res, { statusCode, statusMessage });
    const kept = new Set(names.map((name) => name.toLowerCase()));
    for (const name of res.getHeaderNames()) if (!kept.has(name)) res.removeHeader(name);
    for (const [name, value] of headers) if (value !== undefined) res.setHeader(name, value);
  };
}
