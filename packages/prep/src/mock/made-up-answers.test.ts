import * as t from "@prepkit/types";
import express from "express";
import { anybody, appFetch, getApi, mockApp, prepare } from "../index";

const { array, enumOf, float, int, obj, string } = t;

const status = enumOf(["open", "done", "late"]);
const task = obj({
  id: int(),
  project_id: int(),
  title: string().max(30),
  status,
  tags: array(obj({ id: int(), label: string() })),
});
const person = obj({
  id: t.uuid(),
  name: string(),
  firstName: string(),
  email: t.email(),
  phone: string(),
  city: string(),
  price: float(),
  priceCents: int(),
  year: int(),
  createdAt: t.date(),
  updated_at: t.isoDateTime(),
  country: string().max(2),
  town: string().pattern(/^\d{3}$/),
  lastName: string().example("Given"),
});

const app = express();
const add = (method, path, receives, body) =>
  app[method](
    path,
    prepare({ hasAccess: anybody, receives, returns: [body] }, () => 1),
  );
const inProject = obj({ id: int() });
add(
  "get",
  "/projects/:id/tasks",
  {
    params: inProject,
    query: t.pageQuery({ defaultLimit: 10 }).extend({ status: array(status).optional() }),
  },
  t.paged(task),
);
add(
  "post",
  "/projects/:id/tasks",
  {
    params: inProject,
    body: obj({ title: string(), tags: array(obj({ label: string() })).optional() }),
  },
  obj({ data: task }),
);
add("get", "/tasks/:taskId", {}, task);
add("get", "/some/tasks/:ids", { params: obj({ ids: array(int()) }) }, array(task));
add(
  "get",
  "/tasks",
  {
    query: obj({
      page: int().min(1).default(1),
      per_page: int().default(5),
      filter: obj({ title: obj({ eq: string() }) }).optional(),
    }),
  },
  obj({
    result: array(task),
    meta: obj({
      page: int(),
      per_page: int(),
      total: int(),
      total_pages: int(),
      has_more: t.boolean(),
    }),
  }),
);
add("get", "/people", {}, obj({ people: array(person), total: int() }));

const event = t.oneOf(
  obj({ kind: t.value("a"), id: string() }),
  obj({ kind: t.value("b"), id: string(), y: int() }),
);
add("post", "/events", { body: obj({ kind: string(), y: int() }) }, event);
add("get", "/events", { query: obj({ kind: string(), limit: int().default(20) }) }, array(event));
add("get", "/surveys/:id", {}, obj({ surveyId: int(), lines: array(int()), total: float() }));
add("post", "/tasks/:id/cancel", {}, task);
add("post", "/tasks/bulk", { body: array(obj({ title: string() })) }, array(task));
add(
  "post",
  "/tasks/search",
  { body: obj({ limit: int(), status }) },
  obj({ results: array(task), count: int() }),
);

const send = appFetch(mockApp(getApi(app)));
const call = async (path, json) =>
  (
    await send(
      path,
      json && {
        method: "POST",
        body: JSON.stringify(json),
        headers: { "content-type": "application/json" },
      },
    )
  ).json();

test("the path's values come back", async () => {
  expect((await call("/tasks/4711")).id).toBe(4711);
  expect((await call("/some/tasks/7,9,8")).map(({ id }) => id)).toEqual([7, 9, 8]);
});

test("the body's values come back, as far as they fit", async () => {
  const tags = ["a", "b", "c"].map((label) => ({ label }));
  const { data } = await call("/projects/4711/tasks", { title: "Paint", tags });
  expect(data).toMatchObject({ project_id: 4711, title: "Paint", tags });
  expect([data.id === 4711, task.is(data)]).toEqual([false, true]);
  expect(task.is((await call("/projects/1/tasks", { title: "x".repeat(31) })).data)).toBe(true);
});

test("a list heeds its filters", async () => {
  const { data } = await call("/projects/7/tasks?status=done,late");
  expect(new Set(data.map((one) => `${one.project_id} ${one.status}`))).toEqual(
    new Set(["7 done", "7 late"]),
  );
  expect(
    new Set((await call("/tasks?filter[title][eq]=A")).result.map(({ title }) => title)),
  ).toEqual(new Set(["A"]));
});

test("pages by cursor hold their limit, and add up to the total and to one large page", async () => {
  const [large, rows] = [await call("/projects/7/tasks?limit=200"), []];
  for (let next = ""; next !== undefined;) {
    const page = await call(`/projects/7/tasks?limit=4${next && `&cursor=${next}`}`);
    expect([page.data.length, page.total]).toEqual([
      Math.min(4, large.total - rows.length),
      large.total,
    ]);
    rows.push(...page.data);
    ({ next } = page);
  }
  expect([rows, new Set(rows.map(({ id }) => id)).size]).toEqual([large.data, large.total]);
});

test("numbered pages have an envelope that agrees", async () => {
  const [second, last] = [await call("/tasks?page=2"), await call("/tasks?page=6")];
  expect(second.meta).toEqual({ page: 2, per_page: 5, total: 27, total_pages: 6, has_more: true });
  expect([second.result[0].id, last.result.length, last.meta.has_more]).toEqual([6, 2, false]);
});

test("common fields are believable, and a schema's own rules and examples come first", async () => {
  const { people, total } = await call("/people");
  expect(total).toBe(people.length);
  for (const one of people) {
    expect(one).toMatchObject({
      name: expect.stringMatching(`^${one.firstName} [A-Z][a-z]+$`),
      email: expect.stringContaining(one.firstName.toLowerCase()),
      phone: expect.stringMatching(/^\+1 202 555 01\d\d$/),
      city: expect.stringMatching(/^[A-Z][a-z]+$/),
      country: expect.stringMatching(/^[A-Z]{2}$/),
      town: expect.stringMatching(/^\d{3}$/),
      lastName: "Given",
    });
    expect([
      String(one.price).endsWith(".99"),
      one.priceCents % 100,
      one.year > 1990 && one.year < 2026,
    ]).toEqual([true, 99, true]);
    expect(one.createdAt < one.updated_at && one.updated_at < "2026").toBe(true);
  }
});

test("a union answers with the kind that was asked for, and ids do not repeat", async () => {
  expect(await call("/events", { kind: "b", y: 5 })).toMatchObject({ kind: "b", y: 5 });
  const rows = await call("/events?kind=b");
  expect([new Set(rows.map(({ kind }) => kind)), new Set(rows.map(({ id }) => id)).size]).toEqual([
    new Set(["b"]),
    20,
  ]);
});

test("a row with a list, an action, a batch and a search heed the request too", async () => {
  expect([(await call("/surveys/777")).surveyId, (await call("/tasks/777/cancel", {})).id]).toEqual(
    [777, 777],
  );
  const titles = ["a", "b", "c"].map((title) => ({ title }));
  expect(await call("/tasks/bulk", titles)).toMatchObject(titles);
  expect(await call("/tasks/search", { limit: 1, status: "late" })).toMatchObject({
    results: [{ status: "late" }],
    count: 27,
  });
});
