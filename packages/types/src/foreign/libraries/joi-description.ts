// What Joi's `describe()` gives, which is the same in Joi 17 and 18.
import type { Json } from "../../definition/definition";
import { mapValues } from "../../definition/records";

export interface Preferences {
  readonly presence?: string;
  readonly allowUnknown?: boolean;
  readonly stripUnknown?: unknown;
}

interface Branches {
  readonly schema?: Description;
  readonly then?: Description;
  readonly otherwise?: Description;
  readonly switch?: readonly Branches[];
}

export interface Rule {
  readonly name: string;
  readonly args?: {
    readonly limit?: unknown;
    readonly base?: unknown;
    readonly sign?: string;
    readonly regex?: string;
    readonly options?: { readonly invert?: boolean };
  };
}

export interface Description {
  readonly type: string;
  readonly flags?: Record<string, unknown>;
  readonly preferences?: Preferences;
  readonly allow?: readonly unknown[];
  readonly rules?: readonly Rule[];
  readonly keys?: Record<string, Description> | undefined;
  readonly patterns?: readonly { readonly rule: Description }[];
  readonly renames?: unknown;
  readonly items?: readonly Description[] | undefined;
  readonly ordered?: readonly Description[];
  readonly matches?: readonly Branches[];
  readonly whens?: readonly Branches[] | undefined;
  readonly externals?: unknown;
  readonly examples?: Json[];
  readonly link?: { readonly ref: { readonly path: readonly string[]; readonly type?: string } };
}

/** The schemas that conditions choose from. Undefined stands for a case that has none. */
export const branchesOf = (all: readonly Branches[]): (Description | undefined)[] =>
  all.flatMap((one): (Description | undefined)[] | Description =>
    one.schema
      ? one.schema
      : one.switch
        ? [...one.switch.map(({ then }) => then), one.switch.at(-1)?.otherwise]
        : [one.then, one.otherwise],
  );

const eitherOf = (all: readonly Description[]): Description =>
  all.length === 1 && all[0]
    ? all[0]
    : { type: "alternatives", matches: all.map((schema) => ({ schema })) };

const withPresence = (one: Description, presence: unknown): Description => ({
  ...one,
  flags: { ...one.flags, presence },
});

/** One description for all that a schema can become by its `when` conditions. */
export function withoutConditions(base: Description): Description {
  if (!base.whens) return base;
  const cases = branchesOf(base.whens).map((one) =>
    one ? withoutConditions(one) : { type: "any" },
  );
  const presences = new Set(cases.map(({ flags }) => flags?.presence ?? base.flags?.presence));
  const possible = cases.filter(({ flags }) => flags?.presence !== "forbidden");
  const all = [base, ...possible];
  const keys = new Map<string, Description[]>();
  for (const [key, field] of all.flatMap((one) => Object.entries(one.keys ?? {})))
    keys.set(key, [...(keys.get(key) ?? []), field]);
  const items = all.flatMap((one) => one.items ?? []);
  const typed = possible.filter(({ type }) => type !== "any");
  const merged: Description =
    base.type === "any" && typed.length > 0
      ? {
          ...base,
          ...(typed.length === possible.length
            ? eitherOf(typed)
            : { type: "when() with no otherwise" }),
        }
      : {
          ...base,
          allow: all.flatMap((one) => one.allow ?? []),
          items: items.length > 0 ? items : undefined,
          keys: all.some((one) => one.keys)
            ? mapValues(Object.fromEntries(keys), (fields, key) =>
                fields.length === 1 && base.keys?.[key]
                  ? base.keys[key]
                  : withPresence(eitherOf(fields), "optional"),
              )
            : undefined,
        };
  const externals = all.find((one) => one.externals)?.externals;
  return withPresence(
    { ...merged, externals, whens: undefined },
    presences.size === 1 ? [...presences][0] : "optional",
  );
}
