// The app that api.json and sdk.generated.ts were made from. It only uses the public API of version 1.
import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import { url } from "@prepkit/types/formats";

export function addRoutes(app) {
  const open = p.createPrepare({ hasAccess: p.anybody, permissions: () => [] });
  const user = t.lazy("User", () =>
    t.obj({
      id: t.id("int"),
      born: t.date().nullable(),
      role: t.enumOf(["a", "b"]).default("a"),
      pay: t.bigint().permission("hr"),
      boss: t.onDemand(user),
    }),
  );
  const ada = { id: 1, born: new Date(0), pay: 1n, boss: () => ada };
  p.section({
    app,
    title: "Users",
    routes: () => {
      app.get(
        "/v/1/user/:userId",
        open(
          {
            title: "Get a user",
            receives: { params: t.obj({ userId: t.int().min(1) }) },
            returns: [user, p.httpErrorSchema(404, "User not found")],
          },
          ({ params }) => (params.userId === 1 ? ada : new p.HttpError(404, "User not found")),
        ),
      );
      app.get(
        "/v/1/user",
        open(
          {
            hasAccess: p.jwtAnd("key")(
              p.or(p.rejectAccess, p.accessFn({ description: "is staff", fn: () => true })),
            ),
            errorFormat: "problem",
            deprecated: true,
          },
          () => "in",
        ),
      );
      app.get(
        "/v/1/user/get/*rest",
        open({ returns: [t.any()] }, ({ params }) => params.rest),
      );
    },
  });
  const form = t.obj({
    photo: t.file({ types: ["image/*"] }),
    site: url().trim().requiredIf("pair"),
    pair: t.tuple(t.int(), t.oneOf(t.value("x"), t.objValues(t.float()))).optional(),
  });
  app.post(
    "/v/2/photo",
    open(
      {
        receives: { body: form },
        returns: [p.httpCodeSchema(201, t.int(), { headers: t.obj({ Location: t.string() }) })],
      },
      ({ body }) => new p.HttpCode(201, body.photo.size, { Location: "/" }),
    ),
  );
  app.get(
    "/report{/:year}",
    open(
      { name: "reports.download", returns: [p.httpFileSchema("text/csv")] },
      ({ params }) => new p.HttpFile(params.year ?? "all"),
    ),
  );
  app.get(
    "/ticks",
    open({ returns: [p.httpEventsSchema(t.int())] }, async function* () {
      yield 1;
    }),
  );
  return app;
}
