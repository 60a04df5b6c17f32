import { readBrand, setBrand } from "@prepkit/types/internal";

const ID = Symbol.for("prepkit.eventId");

/** An event with the id from which a stream can resume. */
export interface WithId<Value> {
  readonly "~event": Value;
}

/**
 * Gives an event its id. After a cut, the caller sends the last one that it got, as `req.lastEventId`.
 * @example
 * for (const row of await rowsAfter(req.lastEventId)) yield withId(row.id, row.event);
 */
export function withId<Value>(id: string | number | bigint, value: Value): WithId<Value> {
  // It comes back in a header, and a line break would start another field of the event.
  if (
    !["string", "number", "bigint"].includes(typeof id) ||
    !/^[!-~](?:[ -~]*[!-~])?$/.test(String(id))
  )
    throw new TypeError("withId() takes a number, or ASCII text with no space at its ends.");
  return setBrand({ "~event": value }, ID, String(id));
}

export function splitId(item: unknown): { id: string | undefined; value: unknown } {
  const id = readBrand(item, ID) as string | undefined;
  return { id, value: id === undefined ? item : (item as WithId<unknown>)["~event"] };
}

/** JSON has no line breaks, so an event's text cannot start another field. */
export const eventText = (id: string | undefined, json: string): string =>
  `${id === undefined ? "" : `id: ${id}\n`}data: ${json}\n\n`;
