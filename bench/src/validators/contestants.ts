import type { ArkErrors } from "arktype";
import { makeJsonOrder, makeZodOrder } from "../peer-schemas.js";

export interface Validator {
  /** Gives the order without undeclared keys. */
  parse: (value: unknown) => unknown;
  is: (value: unknown) => boolean;
  /** Gives the list of issues of a bad order. */
  issues: (value: unknown) => unknown;
}

/** Imports a library, and gives the function that declares the order in it. What only `is` needs is declared on first use. */
type Load = () => Promise<() => Validator>;

const zod =
  (isCompiled: boolean): Load =>
  async () => {
    const { z } = await import("zod");
    return () => {
      const schema = isCompiled ? z.compile(makeZodOrder(z), { strict: true }) : makeZodOrder(z);
      return {
        parse: (value) => schema.parse(value),
        is: (value) => z.validate(schema, value),
        issues: (value) => schema.safeParse(value).error?.issues,
      };
    };
  };

export const validators: Record<string, Load> = {
  async prepkit() {
    const { makeOrderSchema } = await import("../schemas.js");
    return () => {
      const schema = makeOrderSchema();
      return {
        parse: (value) => schema.parse(value),
        is: (value) => schema.is(value),
        issues(value) {
          const result = schema.safeParse(value);
          return result.ok ? undefined : result.issues;
        },
      };
    };
  },
  "zod compiled": zod(true),
  zod: zod(false),
  async valibot() {
    const v = await import("valibot");
    return () => {
      const schema = v.object({
        customer: v.string(),
        express: v.boolean(),
        note: v.optional(v.string()),
        address: v.object({ street: v.string(), city: v.string(), zip: v.string() }),
        items: v.array(
          v.object({
            sku: v.string(),
            qty: v.pipe(v.number(), v.safeInteger()),
            price: v.number(),
          }),
        ),
      });
      return {
        parse: (value) => v.parse(schema, value),
        is: (value) => v.is(schema, value),
        issues: (value) => v.safeParse(schema, value).issues,
      };
    };
  },
  async ArkType() {
    const { type } = await import("arktype");
    return () => {
      const item = type({ sku: "string", qty: "number.integer", price: "number" });
      const schema = type({
        customer: "string",
        express: "boolean",
        "note?": "string",
        address: { street: "string", city: "string", zip: "string" },
        items: item.array(),
      });
      const stripping = schema.onDeepUndeclaredKey("delete");
      return {
        parse: (value) => stripping(value),
        is: (value) => schema.allows(value),
        issues: (value) => (schema(value) as ArkErrors).issues,
      };
    };
  },
  async "Ajv (strips in place)"() {
    const { Ajv } = await import("ajv");
    return () => {
      const strip = new Ajv({ removeAdditional: true, allErrors: true }).compile(
        makeJsonOrder(true),
      );
      let check: ((value: unknown) => boolean) | undefined;
      return {
        parse: (value) => strip(value) && value,
        is: (value) => (check ??= new Ajv().compile(makeJsonOrder(false)))(value),
        issues: (value) => (strip(value) ? undefined : strip.errors),
      };
    };
  },
  async "TypeBox compiled (strips in place)"() {
    const [{ Type }, { Compile }] = await Promise.all([
      import("typebox"),
      import("typebox/compile"),
    ]);
    return () => {
      const schema = Compile(
        Type.Object({
          customer: Type.String(),
          express: Type.Boolean(),
          note: Type.Optional(Type.String()),
          address: Type.Object({ street: Type.String(), city: Type.String(), zip: Type.String() }),
          items: Type.Array(
            Type.Object({ sku: Type.String(), qty: Type.Integer(), price: Type.Number() }),
          ),
        }),
      );
      return {
        parse: (value) => schema.Check(value) && schema.Clean(value),
        is: (value) => schema.Check(value),
        issues: (value) => schema.Errors(value),
      };
    };
  },
};
