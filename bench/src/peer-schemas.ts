import type { z as Zod } from "zod";

export const makeZodOrder = (z: typeof Zod) =>
  z.object({
    customer: z.string(),
    express: z.boolean(),
    note: z.string().optional(),
    address: z.object({ street: z.string(), city: z.string(), zip: z.string() }),
    items: z.array(z.object({ sku: z.string(), qty: z.int(), price: z.number() })),
  });

export const [text, integer, number, flag] = ["string", "integer", "number", "boolean"].map(
  (type) => ({ type }),
) as [object, object, object, object];

export function jsonObject(properties: Record<string, object>, optional: string[] = []): object {
  return {
    type: "object",
    properties,
    required: Object.keys(properties).filter((key) => !optional.includes(key)),
  };
}

/** `closed` is what makes Ajv strip undeclared keys. */
export function makeJsonOrder(closed: boolean): object {
  const object: typeof jsonObject = (...parts) => ({
    ...jsonObject(...parts),
    ...(closed ? { additionalProperties: false } : {}),
  });
  const items = { type: "array", items: object({ sku: text, qty: integer, price: number }) };
  return object(
    {
      customer: text,
      express: flag,
      note: text,
      address: object({ street: text, city: text, zip: text }),
      items,
    },
    ["note"],
  );
}
