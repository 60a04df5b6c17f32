import type { AccessDescription } from "@prepkit/types";
import { fingerprint } from "@prepkit/types/internal";

/** Each set of plain rules that is enough to get in. */
function waysIn(access: AccessDescription): string[][] {
  if (access.kind === "anybody") return [[]];
  if (access.kind === "rule") return [[fingerprint(access)]];
  const parts = access.rules.map(waysIn);
  return access.kind === "or"
    ? parts.flat()
    : parts.reduce(
        (ways, next) => ways.flatMap((way) => next.map((more) => [...way, ...more])),
        [[]],
      );
}

/** Whether all who pass `before` also pass `after`. A rule is known only by its description and its scheme. */
export function admitsAllOf(after: AccessDescription, before: AccessDescription): boolean {
  const ways = waysIn(after);
  const isNobody = (way: string[]): boolean =>
    way.includes(fingerprint({ kind: "rule", description: "nobody" }));
  return waysIn(before).every(
    (passed) => isNobody(passed) || ways.some((way) => way.every((rule) => passed.includes(rule))),
  );
}
