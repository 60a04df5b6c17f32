import { fieldsOf } from "../../../../derive/fields";
import { leavesOf } from "../answers";
import { isValid, markersIn, withEdits, withLink, type Call, type Row } from "../exchanges";
import type { Fixture } from "../fixture";
import { isIdName, namesPerson } from "../names";

/** The read with a text of these rows in each of its text parameters. */
export function searchesOf(call: Call, rows: readonly Row[]): Call[] {
  const { listed, plan } = call.route;
  // A search may look in several fields of the listed rows, and check the owner for only one.
  const texts = [...rows]
    .sort((a, b) => Number(b.collection === listed) - Number(a.collection === listed))
    .flatMap(({ source, collection }) =>
      markersIn(source?.draft.parts.body).slice(0, collection === listed ? 4 : 1),
    )
    .slice(0, 6);
  return fieldsOf(plan.receives.query)
    .filter(([name, { type }]) => type === "string" && !isIdName(name))
    .flatMap(([name]) =>
      // A part of a marker finds its row, and is no echo of it.
      texts.map((text) => withEdits(call, [{ path: ["query", name], value: text.slice(1) }])),
    )
    .filter(isValid);
}

/** A read with each of its filters, since one may replace the condition on the owner. */
export async function withFilters(
  fixture: Fixture,
  call: Call,
  rows: readonly Row[],
): Promise<Call[]> {
  const { route } = call;
  const full = await fixture.compose(route, { seed: 0, omits: ([part]) => part !== "query" });
  const calls = fieldsOf(route.plan.receives.query).flatMap(([name, node]) => {
    const path = ["query", name];
    const link = full?.links.find((one) => one.path[0] === "query" && one.name === name);
    if (link) return withLink(call, path, name, link.row) ?? [];
    const own = leavesOf(full?.draft.parts.query).flatMap(([[key], value]) =>
      key === name && namesPerson(name) ? [value] : [],
    );
    const values =
      node.type === "enum"
        ? node.options.slice(0, 6)
        : node.type === "boolean"
          ? [true, false]
          : own.slice(0, 1);
    return values.map((value) => withEdits(call, [{ path, value }]));
  });
  return [call, ...calls.filter(isValid), ...searchesOf(call, rows)];
}

/** Whether a filter, such as `scope=all`, may ask for the rows of other parents too. */
export const mayWiden = ({ draft }: Call): boolean =>
  leavesOf(draft.parts.query).some(([path, value]) =>
    /scope|global|includ|inherit|recurs|shared|(?<![a-z])(?:all|any)/i.test(
      `${path.join(" ")} ${String(value)}`,
    ),
  );
