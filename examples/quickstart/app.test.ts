import { checkApi, useChecks } from "@prepkit/prep";
import request from "supertest";
import { app, demoPassword, getUser, listUsers, login, renameUser } from "./app";

const { checkType, allChecked } = useChecks({ login, listUsers, getUser, renameUser });

async function logIn(name, password = demoPassword) {
  const response = await request(app).post("/v/1/login").send({ name, password });
  checkType(response, "login");
  return response;
}

async function rename(caller, userId, name) {
  const { token } = (await logIn(caller)).body;
  const response = await request(app)
    .put(`/v/1/user/${userId}/name`)
    .auth(token, { type: "bearer" })
    .send({ name });
  checkType(response, "renameUser");
  return response;
}

test("a wrong password is refused", async () => {
  expect((await logIn("demo", "wrong")).status).toBe(401);
});

test("users are listed without their passwords", async () => {
  const response = await request(app).get("/v/1/user?limit=1");
  checkType(response, "listUsers");
  expect(response.body).toEqual([{ id: 1, name: "demo", role: "member" }]);
});

test.each([
  ["1", 200],
  ["9", 404],
  ["x", 400],
])("getting user %s answers %i", async (userId, status) => {
  const response = await request(app).get(`/v/1/user/${userId}`);
  checkType(response, "getUser");
  expect(response.status).toBe(status);
});

test("a member renames only themself, and an admin anybody", async () => {
  expect((await rename("demo", 2, "mine")).status).toBe(403);
  expect((await rename("demo", 1, "admin")).status).toBe(409);
  expect((await rename("demo", 1, "renamed")).body.name).toBe("renamed");
  expect((await rename("admin", 1, "demo")).body.name).toBe("demo");
  expect((await rename("admin", 9, "nobody")).status).toBe(404);
});

test("the docs are served", async () => {
  expect((await request(app).get("/docs")).text).toContain("Rename a user");
});

test("every declared response was seen", () => {
  expect(allChecked()).toBe(true);
});

test("no request finds a fault, and only the user and an admin can rename", async () => {
  const as = {};
  for (const name of ["demo", "admin"])
    as[name] = { authorization: `Bearer ${(await logIn(name)).body.token}` };
  const { access, unreached } = await checkApi(app, { as, values: { userId: 1 }, stateful: true });
  expect([access["PUT /v/1/user/:userId/name"], unreached]).toEqual([["demo", "admin"], []]);
});
