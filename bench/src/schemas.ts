import { array, boolean, date, enumOf, float, int, obj, string, uuid } from "@prepkit/types";
import { STATUSES } from "./articles.js";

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
export const articleList = array(
  obj({
    id: uuid(),
    createdAt: date(),
    publishedAt: date().nullable(),
    status: enumOf(STATUSES),
    rating: float(),
    tags: array(string()),
    body: string(),
  }),
);

export const smallInput = {
  params: obj({ id: int() }),
  query: obj({ notify: boolean().optional() }),
  body: makeOrderSchema(),
};
