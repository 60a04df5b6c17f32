export interface Order {
  customer: string;
  express: boolean;
  note?: string | undefined;
  address: { street: string; city: string; zip: string };
  items: { sku: string; qty: number; price: number }[];
}

export const JWT_KEY = "a key for the benchmark, 32 bytes";
export const WIDE_ROUTES = 500;

export function makeOrder(index: number, items = 3): Order {
  return {
    customer: `Customer ${index}`,
    express: index % 3 === 0,
    ...(index % 2 === 0 ? { note: `Leave it at door ${index}` } : {}),
    address: { street: `${index} Harbor Road`, city: "Springfield", zip: String(10_000 + index) },
    items: Array.from({ length: items }, (_, item) => ({
      sku: `SKU-${index}-${item}`,
      qty: 1 + ((index + item) % 5),
      price: 9.5 + item,
    })),
  };
}

export function makeBadOrder(index: number): unknown {
  const order = makeOrder(index);
  return {
    ...order,
    items: order.items.map((item, place) => (place === 1 ? { ...item, qty: "many" } : item)),
  };
}

export function receiptFor(
  id: number,
  { customer, items }: Order,
): { id: number; customer: string; total: number } {
  return { id, customer, total: items.reduce((sum, { qty, price }) => sum + qty * price, 0) };
}

export interface Row {
  id: number;
  name: string;
  email: string;
  active: boolean;
  score: number;
  tags: string[];
}

export function makeRows(length: number): (Row & { passwordHash: string })[] {
  return Array.from({ length }, (_, id) => ({
    id,
    name: `Jörg "No. ${id}" Müller`,
    email: `user${id}@example.com`,
    active: id % 2 === 0,
    score: id * 1.25,
    tags: ["reader", `group-${id % 7}`],
    passwordHash: "x".repeat(60),
  }));
}

export const rows = makeRows(100);

/** What a server with no response schema does by hand. */
export const publicRow = ({ id, name, email, active, score, tags }: Row): Row => ({
  id,
  name,
  email,
  active,
  score,
  tags,
});
