import { HttpError, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

const { array, int, obj, onDemand, string } = t;
const guarded = {
  hasAccess: (req) => req.get("x-role") ?? "guest",
  permissions: (role) => [role],
  logError: () => {},
};

describe("onDemand", () => {
  const user = t.lazy("User", () =>
    obj({
      id: int(),
      boss: onDemand(user),
      posts: onDemand(array(obj({ text: string(), likes: onDemand(int()) }))),
      salary: onDemand(int()).permission("admin"),
    }),
  );
  let call, loads, meet;
  const load = (name, result) => async () => (loads.push(name), await meet?.(), result());
  const userWith = (id) => ({
    id,
    boss: load("boss", () =>
      id === 9 ? Promise.reject(new HttpError(404, "No boss")) : userWith(id + 1),
    ),
    posts: load("posts", () => [{ text: "hi", hash: "secret", likes: () => 3 }]),
    salary: load("salary", () => 100),
  });

  beforeAll(async () => {
    call = await serve((app) =>
      app.get(
        "/user/:id",
        prepare({ ...guarded, returns: [obj({ data: array(user) })] }, ({ params }) => ({
          data: [userWith(Number(params.id))],
        })),
      ),
    );
  });
  beforeEach(() => {
    [loads, meet] = [[], undefined];
  });

  test("nothing loads unasked, nor without its permission", async () => {
    expect([
      (await call("/user/1")).body,
      (await call("/user/1?extend=data.salary")).body,
      loads,
    ]).toEqual([{ data: [{ id: 1 }] }, { data: [{ id: 1 }] }, []]);
  });

  test.each([
    "extend=data.boss,data.posts.likes",
    "extend=data.boss&extend=data.posts.likes",
    'extend={"data":{"boss":true,"posts":{"likes":{}}}}',
  ])("?%s loads siblings concurrently", async (query) => {
    // Each load waits until the other has begun, so one after the other would never end.
    const waiting = [];
    meet = () =>
      new Promise((done) => waiting.push(done) === 2 && waiting.forEach((release) => release()));
    expect((await call(`/user/1?${query}`)).body.data).toEqual([
      { id: 1, boss: { id: 2 }, posts: [{ text: "hi", likes: 3 }] },
    ]);
  });

  test("depth is limited, unknown names are refused, and a loader may throw an error", async () => {
    const ask = async (id, path) => (await call(`/user/${id}?extend=data${path}`)).status;
    expect([
      await ask(1, ".boss".repeat(4)),
      await ask(1, ".boss".repeat(5)),
      await ask(1, ".nope"),
      await ask(9, ".boss"),
    ]).toEqual([200, 400, 400, 404]);
  });

  test("the SDK's result type follows what was asked for", async () => {
    const usage = `
      import type { Api } from "./sdk";
      export async function use(api: Api) {
        const [plain] = (await api.user.byId.get({ params: { id: "1" } })).data;
        const [full] = (await api.user.byId.get({ params: { id: "1" }, extend: { data: { boss: { posts: { likes: {} } } } } })).data;
        const likes: number = full!.boss.posts[0]!.likes;
        // @ts-expect-error it was not asked for
        plain!.boss;
        // @ts-expect-error nor at this level
        full!.posts;
        // @ts-expect-error there is no such field
        api.user.byId.get({ params: { id: "1" }, extend: { data: { nope: {} } } });
        const result = await api.user.byId.get({ params: { id: "1" }, extend: { data: { boss: {} } } }).result();
        return result.ok ? result.data.data[0]!.boss.id : likes;
      }`;
    const { api } = sdkFor(call, { usage });
    expect(
      await api.user.byId.get({ params: { id: "1" }, extend: { data: { boss: {} } } }),
    ).toEqual({ data: [{ id: 1, boss: { id: 2 } }] });
  });
});
