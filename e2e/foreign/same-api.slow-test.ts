import { checkAndRun } from "../../test-support/programs";

const zod = (from) => `import { z } from "${from}";
  const draft = z.object({ title: z.string().min(1), tags: z.array(z.string()).optional() });
  const note = draft.extend({ id: z.number().int() });
  const [params, query] = [z.object({ id: z.number().int() }), z.object({ limit: z.number().int().min(1).default(10) })];
  const notes = z.array(note);`;

const joi = (from) => `import Joi from "${from}";
  type Draft = { title: string; tags?: string[] };
  const fields = { title: Joi.string().required(), tags: Joi.array().items(Joi.string().allow("")) };
  const id = Joi.number().integer().required();
  const draft = Joi.object<Draft>(fields).prefs({ stripUnknown: { objects: true } });
  const note = Joi.object<Draft & { id: number }>({ ...fields, id });
  const [params, query] = [Joi.object<{ id: number }>({ id }), Joi.object<{ limit: number }>({ limit: Joi.number().integer().min(1).default(10) })];
  const notes = Joi.array<(Draft & { id: number })[]>().items(note);`;

const typeBox = (from) => `import { Type as T } from "${from}";
  const fields = { title: T.String({ minLength: 1 }), tags: T.Optional(T.Array(T.String())) };
  const [draft, note] = [T.Object(fields), T.Object({ ...fields, id: T.Integer() })];
  const [params, query] = [T.Object({ id: T.Integer() }), T.Object({ limit: T.Integer({ minimum: 1, default: 10 }) })];
  const notes = T.Array(note);
  import { obj } from "@prepkit/types";
  obj({ tags: fields.tags }).parse({}) satisfies { tags?: string[] };
  // @ts-expect-error -- it is optional
  obj({ tags: fields.tags }).parse({}) satisfies { tags: string[] };`;

const SCHEMAS = {
  "zod 4": zod("zod"),
  "zod 3.25": zod("zod3"),
  "zod 3.22": zod("zod322"),
  "zod/mini": `import * as z from "zod/mini";
    const draft = z.object({ title: z.string().check(z.minLength(1)), tags: z.optional(z.array(z.string())) });
    const note = z.extend(draft, { id: z.int() });
    const [params, query] = [z.object({ id: z.int() }), z.object({ limit: z._default(z.int().check(z.gte(1)), 10) })];
    const notes = z.array(note);`,
  valibot: `import * as v from "valibot";
    const id = v.pipe(v.number(), v.integer());
    const draft = v.object({ title: v.pipe(v.string(), v.nonEmpty()), tags: v.optional(v.array(v.string())) });
    const note = v.object({ ...draft.entries, id });
    const [params, query] = [v.object({ id }), v.object({ limit: v.optional(v.pipe(id, v.minValue(1)), 10) })];
    const notes = v.array(note);`,
  ArkType: `import { type } from "arktype";
    const draft = type({ title: "string > 0", "tags?": "string[]" });
    const note = draft.and({ id: "number.integer" });
    const [params, query] = [type({ id: "number.integer" }), type({ limit: "number.integer >= 1 = 10" })];
    const notes = note.array();`,
  Yup: `import * as y from "yup";
    const id = y.number().integer().required();
    const draft = y.object({ title: y.string().strict().required(), tags: y.array(y.string().defined()) });
    const note = draft.shape({ id });
    const [params, query] = [y.object({ id }), y.object({ limit: y.number().integer().min(1).default(10) })];
    const notes = y.array(note).required();`,
  "Joi 17": joi("joi17"),
  "Joi 18": joi("joi"),
  "TypeBox 0.34": typeBox("@sinclair/typebox"),
  "TypeBox 1": typeBox("typebox"),
};

const API = `
  import express from "express";
  import { anybody, appFetch, checkApi, createPrepare, HttpCode, httpCodeSchema, HttpError, httpErrorSchema } from "@prepkit/prep";
  const prepare = createPrepare({ hasAccess: anybody });
  const stored: { id: number; title: string; tags?: string[] | undefined; owner: string }[] = [];
  const app = express();
  app.post("/notes", prepare({ receives: { body: draft }, returns: [httpCodeSchema(201, note)] }, ({ body }) => {
    // @ts-expect-error -- the title is text
    body.title satisfies number;
    const made = { owner: "ada", ...body, id: stored.length + 1 };
    stored.push(made);
    return new HttpCode(201, made);
  }));
  app.get("/notes", prepare({ receives: { query }, returns: [notes] }, (req) => stored.slice(0, req.query.limit)));
  app.get("/notes/:id", prepare({ receives: { params }, returns: [note, httpErrorSchema(404, "No such note")] },
    (req) => stored.find(({ id }) => id === req.params.id) ?? new HttpError(404, "No such note")));
  // @ts-expect-error -- the id is missing
  prepare({ returns: [note] }, () => ({ title: "" }));

  const seen: unknown[] = [];
  for (const [path, body] of [
    ["", { title: "a", tags: ["x"], owner: "eve" }], ["", { title: "b" }], ["", { title: "" }], ["", { title: 1 }], ["", null],
    ["?limit=1"], [""], ["?limit=0"], ["/2"], ["/9"], ["/x"],
  ] as const) {
    const sent = body === undefined ? {} : { method: "POST", headers: { "content-type": "application/json" }, body: body && JSON.stringify(body) };
    const response = await appFetch(app)("http://localhost/notes" + path, sent);
    const answer = (await response.json()) as { issues?: { path: string[] }[] };
    seen.push([response.status, answer.issues?.[0]?.path.join() ?? answer]);
  }
  const owners = stored.map(({ owner }) => owner);
  console.log(JSON.stringify({ seen, owners, unreached: (await checkApi(app)).unreached }));`;

test.each(Object.keys(SCHEMAS))(
  "the same API, written in %s, compiles and passes",
  async (library) => {
    const [first, second] = [
      { id: 1, title: "a", tags: ["x"] },
      { id: 2, title: "b" },
    ];
    expect(await checkAndRun(SCHEMAS[library] + API)).toEqual({
      seen: [
        [201, first],
        [201, second],
        [400, "title"],
        [400, "title"],
        [400, "title"],
        [200, [first]],
        [200, [first, second]],
        [400, "limit"],
        [200, second],
        [404, { error: "No such note" }],
        [400, "id"],
      ],
      owners: ["ada", "ada"],
      unreached: [],
    });
  },
);
