import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient } from "@prepkit/api-client";
import { appFetch, checkApi } from "@prepkit/prep";
import { app } from "./app.js";
import { createApi } from "./sdk.js"; // `npm run sdk` writes it.

// Requests go through the whole app, with no port.
const api = createApi(createClient({ baseUrl: "http://localhost", fetch: appFetch(app) }));

async function newUser(name: string): Promise<string> {
  const data = { name, password: "correct horse" };
  await api.user.post({ data });
  return (await api.login.post({ data })).token;
}

test("only its author can read a note", async () => {
  const [ada, bob] = [await newUser("ada"), await newUser("bob")];
  const note = await api.note.post({ data: { text: "Buy milk" } }).auth(ada);
  const read = () => api.note.byNoteId.get({ params: { noteId: note.id } });

  assert.deepEqual(await read().auth(ada), note);
  assert.equal((await read().auth(bob).result()).status, 404);
  assert.equal((await read().result()).status, 401);
});

test("every route keeps to its declaration, and no user reaches another's notes", async () => {
  const { neverSucceeded } = await checkApi(app, {
    as: {
      eve: { authorization: `Bearer ${await newUser("eve")}` },
      joe: { authorization: `Bearer ${await newUser("joe")}` },
    },
    values: { "POST /v/1/login": { name: "eve", password: "correct horse" } },
    stateful: true,
    isolation: true,
    runs: 15,
  });
  assert.deepEqual(neverSucceeded, []);
});
