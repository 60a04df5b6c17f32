// Whether an answer shows a row.
import { isRecord } from "@prepkit/types/internal";
import { changedKeys, leavesOf, nameAt, type Fields } from "../answers";
import { isItemOf, isRecognizable, markersIn, type Exchange, type Row } from "../exchanges";
import { suggestsPublic } from "../names";

function recordsIn(value: unknown): Fields[] {
  if (Array.isArray(value)) return value.flatMap(recordsIn);
  return isRecord(value) ? [value, ...Object.values(value).flatMap(recordsIn)] : [];
}

/** An id alone proves nothing: each caller, or each parent, may have its own numbers. */
function isCopyOf(row: Row, record: Fields): boolean {
  const keys = Object.keys(record);
  const own = Object.fromEntries(keys.map((key) => [key, row.fields[key]]));
  return (
    keys.length >= Math.min(3, Object.keys(row.fields).length) &&
    keys.length > 1 &&
    isItemOf(row, record) === true &&
    changedKeys(own, record).length === 0
  );
}

/** The first of the rows whose unique text, or whose fields, the answer has. What the request itself had may be an echo. */
export function shownIn({ answer, draft, isOk }: Exchange, rows: readonly Row[]): Row | undefined {
  const echoed = markersIn(draft.parts);
  const shown = markersIn(answer?.body).filter((marker) => !echoed.includes(marker));
  const records = isOk ? recordsIn(answer?.body) : [];
  return rows.find((row) => {
    const borrowed = markersIn(row.source?.links.map(({ value }) => value));
    const own = markersIn(row.source?.draft.parts.body).filter(
      (marker) => !borrowed.includes(marker),
    );
    return (
      own.some((marker) => shown.includes(marker)) ||
      (isRecognizable(row) && records.some((record) => isCopyOf(row, record)))
    );
  });
}

/** Whether the row itself says that others may see it. */
export const isPublished = ({ fields }: Row): boolean =>
  leavesOf(fields).some(([path, value]) =>
    value === true
      ? suggestsPublic(nameAt(path))
      : typeof value === "string" && suggestsPublic(value),
  );
