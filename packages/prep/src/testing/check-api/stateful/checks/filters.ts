import { fieldsOf } from "../../../../derive/fields";
import { classifyRequest } from "../../target";
import { leavesOf } from "../answers";
import { markersIn, withEdits, withLink, type Call, type Row } from "../exchanges";
import type { Fixture } from "../fixture";
import { namesPerson } from "../names";

/** A read with each of its filters, since one may replace the condition on the owner. */
export async function withFilters(
  fixture: Fixture,
  call: Call,
  rows: readonly Row[],
): Promise<Call[]> {
  const { route } = call;
  const full = await fixture.compose(route, { seed: 0, omits: ([part]) => part !== "query" });
  // A search may look in several fields of the listed rows, and check the owner for only one.
  const texts = [...rows]
    .sort((a, b) => Number(b.collection === route.listed) - Number(a.collection === route.listed))
    .flatMap(({ source, collection }) =>
      markersIn(source?.draft.parts.body).slice(0, collection === route.listed ? 4 : 1),
    );
  const calls = fieldsOf(route.plan.receives.query).flatMap(([name, node]) => {
    const path = ["query", name];
    const link = full?.links.find((one) => one.path[0] === "query" && one.name === name);
    if (link) return withLink(call, path, name, link.row) ?? [];
    const own = namesPerson(name)
      ? leavesOf(full?.draft.parts.query).find(([[key]]) => key === name)?.[1]
      : undefined;
    // A part of a marker finds its row, and is no echo of it.
    const values =
      node.type === "enum"
        ? node.options.slice(0, 6)
        : node.type === "boolean"
          ? [true, false]
          : own === undefined
            ? node.type === "string"
              ? texts.slice(0, 6).map((text) => text.slice(1))
              : []
            : [own];
    return values.map((value) => withEdits(call, [{ path, value }]));
  });
  return [call, ...calls.filter(({ draft }) => classifyRequest(route, draft) === "valid")];
}

/** Whether a filter, such as `scope=all`, may ask for the rows of other parents too. */
export const mayWiden = ({ draft }: Call): boolean =>
  leavesOf(draft.parts.query).some(([path, value]) =>
    /scope|global|includ|inherit|recurs|shared|(?<![a-z])(?:all|any)/i.test(
      `${path.join(" ")} ${String(value)}`,
    ),
  );
