import { formatPath, interpret, runDeferredChecks } from "@prepkit/types/internal";
import { fieldForbidden, mismatch } from "../outcomes/built-in";
import type { Input } from "./input";
import type { InputPlan } from "./input-plan";

/**
 * Throws a 403 if the input has a field that the caller lacks the permission for. If such a field
 * is declared to be omitted instead, the input is parsed again without it.
 */
export function enforcePermissions(
  input: Input,
  plans: readonly InputPlan[],
  held: ReadonlySet<string>,
): void {
  plans.forEach((plan, index) => {
    const withheld = new Set<string>();
    // Reading again can choose another alternative of a union, which may have guarded fields of its own.
    for (;;) {
      const { deferred = [], calls } = input.deferred?.get(plan) ?? {};
      const lacking = deferred
        .filter((effect) => effect.kind === "permission")
        .filter(({ name }) => !held.has(name));
      const refused = lacking.find(({ omit }) => !omit);
      if (refused)
        throw fieldForbidden.create(
          `${formatPath([plan.part, ...refused.path])} needs the permission ${refused.name}.`,
        );
      if (lacking.length === 0) return;
      for (const { name } of lacking) withheld.add(name);
      const reading = interpret(
        plan.node,
        input.sent[index],
        {
          mode: "parse",
          withheld,
          dropsNulls: plan.dropsNulls,
        },
        calls,
      );
      if (!reading.ok) throw mismatch(reading.issues.map((issue) => ({ in: plan.part, ...issue })));
      input.accept(plan, reading);
    }
  });
}

/** Runs the `checkAsync` checks of all parts, and throws the 400 if one fails. */
export async function runAsyncChecks(input: Input): Promise<void> {
  const found = await Promise.all(
    [...(input.deferred ?? [])].map(async ([{ part }, { deferred = [] }]) =>
      (await runDeferredChecks(deferred)).map((issue) => ({ in: part, ...issue })),
    ),
  );
  if (found.some((issues) => issues.length > 0)) throw mismatch(found.flat());
}
