import { int, obj } from "@prepkit/types";
import { pause, serve } from "../../../../../test-support/servers";
import { anybody, HttpCode, httpCodeSchema, HttpError } from "../../index";
import { HOLDS_RESOURCES } from "../endpoint/defaults";
import { createEndpoint } from "../endpoint/prepare";
import { openResource } from "./resources";
import { routeContextOf } from "./route-context";

/** Opens the resources "outer" and "inner", and answers with what `finish` gives. `atClose` may throw. */
async function request(finish, atClose = () => {}) {
  const [events, logs] = [[], []];
  const options = {
    hasAccess: anybody,
    returns: [httpCodeSchema(201, obj({ id: int() }))],
    logError: (record) => logs.push(record),
    [HOLDS_RESOURCES]: true,
  };
  const endpoint = createEndpoint(options, async (req, res) => {
    for (const name of ["outer", "inner"])
      await openResource(routeContextOf(req).state, async (hold) => {
        const ending = await hold(name).then(
          () => "commit",
          () => "rollback",
        );
        await pause(5);
        events.push(`${name} ${ending}${res.headersSent ? " too late" : ""}`);
        atClose(name);
      });
    return finish();
  });
  const answer = await (await serve((app) => app.get("/", endpoint)))("/");
  return { ...answer, events, logs };
}

const created = (headers) => () => new HttpCode(201, { id: 1 }, headers);
const failing = (error) => () => {
  throw error;
};

test("resources commit in reverse order, before anything is sent", async () => {
  expect(await request(created())).toMatchObject({
    status: 201,
    events: ["inner commit", "outer commit"],
  });
});

test.each([
  ["a returned error", () => new HttpError(409, "No"), 409],
  ["a thrown error", failing(new HttpError(409, "No")), 409],
  ["a crash", failing(new Error("No")), 500],
  ["an answer that does not fit", () => new HttpCode(201, { id: "1" }), 500],
  ["a header that cannot be sent", created({ "X-Note": "a\nb" }), 500],
])("%s rolls them back", async (_name, finish, status) => {
  expect(await request(finish)).toMatchObject({
    status,
    events: ["inner rollback", "outer rollback"],
  });
});

test("a failure to commit is the answer, with none of the success's headers, and rolls back the rest", async () => {
  const atClose = (name) => name === "inner" && failing(new HttpError(409, "Conflict"))();
  const { status, headers, events } = await request(created({ Location: "/1" }), atClose);
  expect([status, headers.location, events]).toEqual([
    409,
    undefined,
    ["inner commit", "outer rollback"],
  ]);
});

test("a failure to roll back is logged, and the error stays the answer", async () => {
  const { status, logs } = await request(
    () => new HttpError(404, "No"),
    failing(new Error("Connection lost")),
  );
  expect([status, logs]).toEqual([404, Array(2).fill(expect.stringContaining("Connection lost"))]);
});
