// Bugs that show only with a filter, a tie, a second parent, or a number in a list's envelope.
import express from "express";
import { authenticate, checkApi, createPrepare, HttpError, httpErrorSchema } from "@prepkit/prep";
import { array, enumOf, int, isoDate, obj, string } from "@prepkit/types";
import { as } from "./boards";

function diaryApp(bug) {
  const [app, trash] = [express(), []];
  let [diaries, entries, lastId] = [[], [], 0];
  const prepare = createPrepare({
    hasAccess: authenticate((req) => req.get("x-user"))(),
    returns: [httpErrorSchema(404, "Not found")],
  });
  const add = (method, path, receives, success, handler) =>
    app[method](
      path,
      prepare({ receives, returns: [success] }, (req, _res, user) => handler(req, user)),
    );
  const must = (row) => {
    if (!row) throw new HttpError(404, "Not found");
    return row;
  };
  const diaryOf = ({ params }, user, rows = diaries) =>
    must(rows.find(({ id, owner }) => id === params.diaryId && owner === user));
  const insert = (rows, row) => rows[rows.push({ ...row, id: ++lastId }) - 1];

  const diaryInput = obj({ title: string(), motto: string() });
  const entryInput = obj({ day: isoDate(), text: string(), mood: enumOf(["good", "bad"]) });
  const [diary, entry] = [diaryInput, entryInput].map((one) => one.extend({ id: int() }));
  const params = obj({ diaryId: int() });
  const limit = int().min(1).default(20);

  add("post", "/diaries", { body: diaryInput }, diary, ({ body }, owner) =>
    insert(diaries, { ...body, owner }),
  );
  add(
    "get",
    "/diaries",
    { query: obj({ limit, page: int().min(1).default(1), q: string().default("") }) },
    obj({ data: array(diary), total: int(), totalPages: int() }),
    ({ query: { limit, page, q } }, user) => {
      const all = [...diaries, ...(q && bug === "searches the trash" ? trash : [])].filter(
        ({ owner, title, motto }) =>
          (owner === user && title.includes(q)) ||
          ((owner === user || (q && bug === "searches all")) && motto.includes(q)),
      );
      const own = diaries.filter(({ owner }) => owner === user);
      return {
        data: all.slice((page - 1) * limit, page * limit),
        total: ({ "counts all": diaries, "counts unfiltered": own }[bug] ?? all).length,
        totalPages: (bug === "rounds down" ? Math.floor : Math.ceil)(all.length / limit),
      };
    },
  );
  add("get", "/diaries/:diaryId", { params }, diary, diaryOf);
  add("delete", "/diaries/:diaryId", { params }, int(), (req, user) => {
    const found = diaryOf(req, user);
    diaries = diaries.filter((one) => one !== found);
    trash.push(found);
    entries = entries.filter(({ diary }) =>
      bug === "deletes all entries" ? diary.owner !== user : diary !== found,
    );
    return 1;
  });
  add("post", "/diaries/:diaryId/entries", { params, body: entryInput }, entry, (req, user) =>
    insert(entries, {
      ...req.body,
      diary: diaryOf(req, user, bug === "writes to the trash" ? [...diaries, ...trash] : diaries),
    }),
  );
  const query = obj({
    limit,
    cursor: string().optional(),
    mood: enumOf(["good", "bad"]).optional(),
    scope: enumOf(["diary", "everywhere"]).default("diary"),
  });
  add(
    "get",
    "/diaries/:diaryId/entries",
    { params, query },
    obj({ data: array(entry), next: string().optional() }),
    (req, user) => {
      const [own, { limit, cursor = "", mood, scope }] = [diaryOf(req, user), req.query];
      const isWide = scope === "everywhere" || (mood && bug === "filter drops the parent");
      const keyOf = ({ day, id }) => (bug === "skips ties" ? day : day + (1e6 + id));
      const rest = entries
        .filter(({ diary }) => (isWide ? diary.owner === user : diary === own))
        .filter((one) => one.mood === (mood ?? one.mood) && keyOf(one) > cursor)
        .sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
      const data = rest.slice(0, limit);
      return { data, next: rest.length > limit ? keyOf(data.at(-1)) : undefined };
    },
  );
  const inEntry = { params: params.extend({ entryId: int() }) };
  add("delete", "/diaries/:diaryId/entries/:entryId", inEntry, int(), (req, user) => {
    const own = diaryOf(req, user);
    const found = must(entries.find(({ id, diary }) => id === req.params.entryId && diary === own));
    const isTaken = (one) =>
      bug === "deletes the day" ? one.diary === own && one.day === found.day : one === found;
    entries = entries.filter((one) => !isTaken(one));
    return 1;
  });
  return app;
}

test.each([
  ["none", []],
  ["searches all", ["isolation GET /diaries"]],
  ["counts all", ["paging GET /diaries", "isolation GET /diaries"]],
  ["counts unfiltered", ["paging GET /diaries"]],
  ["deletes all entries", ["missing DELETE /diaries/:diaryId"]],
  ["writes to the trash", ["undeleted POST /diaries/:diaryId/entries"]],
  ["searches the trash", ["undeleted DELETE /diaries/:diaryId"]],
  ["rounds down", ["paging GET /diaries"]],
  ["filter drops the parent", ["isolation GET /diaries/:diaryId/entries"]],
  ["skips ties", ["paging GET /diaries/:diaryId/entries"]],
  ["deletes the day", ["missing DELETE /diaries/:diaryId/entries/:entryId"]],
])("the bug %j", async (bug, wanted) => {
  const found = await checkApi(diaryApp(bug), {
    as,
    stateful: true,
    isolation: true,
    runs: 8,
  }).then(
    () => [],
    (error) => error.findings ?? Promise.reject(error),
  );
  expect(found.map(({ kind, route }) => `${kind} ${route}`)).toEqual(wanted);
});
