import { array, boolean, float, int, obj, string } from "@prepkit/types";

export const makeOrderSchema = () =>
  obj({
    customer: string(),
    express: boolean(),
    note: string().optional(),
    address: obj({ street: string(), city: string(), zip: string() }),
    items: array(obj({ sku: string(), qty: int(), price: float() })),
  });

export const receipt = obj({ id: int(), customer: string(), total: float() });
export const list = array(
  obj({
    id: int(),
    name: string(),
    email: string(),
    active: boolean(),
    score: float(),
    tags: array(string()),
  }),
);
