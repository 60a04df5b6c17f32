import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";

const { array, enumOf, int, obj, oneOf, string, value } = t;

export const KEY = "a key for tests";
export const AWKWARD =
  "*/ \"' `${x}` </script><img src=x onerror=alert(1)> $1 | [a](javascript:alert(1)) ![i](http://127.0.0.1:1/i.png)";

/** Routes that use most of what a description can hold. */
export function addShop(app) {
  const category = t.lazy("Category", () => obj({ name: string(), children: array(category) }));
  const product = obj({
    id: t.id("int"),
    name: string().min(1).max(80).description("As on the **label**.").example("Teapot"),
    state: enumOf(["draft", "live"]).nullable().default("draft"),
    sku: string()
      .pattern(/^[A-Z]{3}-\d{4}$/)
      .deprecated("Use id."),
    price: oneOf(
      obj({ kind: value("fixed"), cents: int().min(0) }),
      obj({ kind: value("free") }),
    ).beta(),
    category: category.optional().experimental(),
  }).name("Product");
  const stored = { id: 1, name: "Teapot", sku: "TEA-0001", price: { kind: "free" } };
  const apiKey = p.accessFn({
    description: "has an API key",
    scheme: { type: "apiKey", in: "header", name: "X-Key" },
    fn: (req) => req.get("x-key") === "k",
  });
  const open = p.createPrepare({ hasAccess: p.anybody });
  const errors = [
    p.httpErrorSchema(404, "Product not found"),
    p.httpErrorSchema(404, "Shop not found"),
  ];
  const query = obj({
    ids: array(int()).optional(),
    range: obj({ min: int() }).optional(),
    sort: array(obj({ by: string() })).optional(),
    limit: int().default(20),
  });

  p.section({
    app,
    title: "Products",
    description: "What the shop *sells*.",
    routes: () => {
      app.get(
        "/v/1/product",
        open({ title: "Find products", receives: { query }, returns: [query] }, (req) => req.query),
      );
      app.get(
        "/v/1/product/:id",
        open(
          {
            title: "Get a product",
            receives: { params: obj({ id: int() }) },
            returns: [product, ...errors],
          },
          ({ params }) => (params.id === 404 ? new p.HttpError(404, "Product not found") : stored),
        ),
      );
      app.post(
        "/v/1/product",
        p.prepare(
          {
            title: "Add a product",
            beta: true,
            hasAccess: p.or(p.validJwt(KEY), apiKey),
            receives: { body: product.omit(["id"]) },
            returns: [p.httpCodeSchema(201, product)],
          },
          ({ body }) => new p.HttpCode(201, { ...body, id: 2 }),
        ),
      );
      app.delete(
        "/v/1/product/:ids",
        p.prepare(
          {
            title: "Delete products",
            deprecated: "Set their state instead.",
            hasAccess: p.jwtAnd(KEY)(apiKey),
            receives: { params: obj({ ids: array(int()) }) },
            returns: [p.httpCodeSchema(204)],
          },
          () => new p.HttpCode(204),
        ),
      );
    },
  });
  app.get(
    "/shop{/:lang}",
    open(
      { receives: { headers: obj({ "x-count": int().optional() }) }, returns: [string()] },
      ({ params }) => params.lang ?? "en",
    ),
  );
  app.get(
    "/files/*rest",
    open(
      { receives: { params: obj({ rest: string() }) }, returns: [string()] },
      ({ params }) => params.rest,
    ),
  );
  app.post(
    "/awkward",
    open(
      {
        title: AWKWARD,
        description: `${AWKWARD}\n\n\`\`\`\nleft open`,
        receives: { body: obj({ [AWKWARD]: value(AWKWARD).description(AWKWARD) }) },
        returns: [value("ok"), p.httpErrorSchema(409, AWKWARD)],
      },
      () => "ok",
    ),
  );
  return app;
}
