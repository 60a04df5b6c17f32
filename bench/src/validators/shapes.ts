// Schemas of the kinds that apps have, each in prepkit and in zod.
import type * as Types from "@prepkit/types";
import type { z as Zod } from "zod";
import { uuidFor } from "../articles.js";
import { makeZodOrder } from "../peer-schemas.js";
import { makeOrder } from "../workloads.js";

export interface Shape {
  readonly value: (index: number) => unknown;
  /** A value that both must refuse. */
  readonly bad: unknown;
  readonly prepkit: (t: typeof Types) => { parse(value: unknown): unknown };
  readonly zod: (z: typeof Zod) => Zod.ZodType;
}

const OPTIONAL = {
  company: "Harbor Ltd",
  phone: "030 1234",
  age: 41,
  newsletter: true,
  referrer: "a friend",
};

const signUp = (index: number): object => ({
  email: `first.last${index}@mail.example.com`,
  invitation: uuidFor(index),
  acceptedAt: new Date(1_760_000_000_000 + index * 1_234_567).toISOString(),
  name: index % 4 ? `Ada Number ${index}` : ` Ada ${index} `,
  ...Object.fromEntries(Object.entries(OPTIONAL).filter((_, bit) => index & (1 << bit))),
});

const isSku = (sku: string): boolean => sku.startsWith("SKU-");
const shout = (text: string): string => text.toUpperCase();

export const shapes: Record<string, Shape> = {
  "sign-up": {
    value: signUp,
    bad: { ...signUp(0), acceptedAt: "2025-02-30T00:00:00Z" },
    prepkit: (t) =>
      t.obj({
        email: t.email(),
        invitation: t.uuid(),
        acceptedAt: t.isoDateTime(),
        name: t.string().trim().min(2).max(60),
        company: t.string().optional(),
        phone: t.string().optional(),
        age: t.int().optional(),
        newsletter: t.boolean().optional(),
        referrer: t.string().optional(),
      }),
    zod: (z) =>
      z.object({
        email: z.email(),
        invitation: z.guid(),
        acceptedAt: z.iso.datetime({ offset: true }),
        name: z.string().trim().min(2).max(60),
        company: z.string().optional(),
        phone: z.string().optional(),
        age: z.int().optional(),
        newsletter: z.boolean().optional(),
        referrer: z.string().optional(),
      }),
  },
  checked: {
    value: makeOrder,
    bad: { ...makeOrder(0), items: [{ sku: "x", qty: 1, price: 1 }] },
    prepkit: (t) =>
      t.obj({
        customer: t.string().transform(shout),
        express: t.boolean(),
        note: t.string().optional(),
        address: t.obj({ street: t.string(), city: t.string(), zip: t.string() }),
        items: t.array(t.obj({ sku: t.string().check(isSku), qty: t.int(), price: t.float() })),
      }),
    zod: (z) =>
      makeZodOrder(z).extend({
        customer: z.string().transform(shout),
        items: z.array(
          z.object({ sku: z.string().refine(isSku), qty: z.int(), price: z.number() }),
        ),
      }),
  },
  either: {
    value: (index) =>
      [
        { card: `4000 ${index}`, expires: "12/30", amount: index },
        { iban: `DE02 ${index}`, holder: "Ada", amount: index },
        { voucher: `V-${index}`, amount: index },
      ][index % 3],
    bad: { amount: 1 },
    prepkit: (t) =>
      t.oneOf(
        t.obj({ card: t.string(), expires: t.string(), amount: t.int() }),
        t.obj({ iban: t.string(), holder: t.string(), amount: t.int() }),
        t.obj({ voucher: t.string(), amount: t.int() }),
      ),
    zod: (z) =>
      z.union([
        z.object({ card: z.string(), expires: z.string(), amount: z.int() }),
        z.object({ iban: z.string(), holder: z.string(), amount: z.int() }),
        z.object({ voucher: z.string(), amount: z.int() }),
      ]),
  },
};
