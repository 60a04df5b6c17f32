import { SignJWT } from "jose";
import { createClient } from "@prepkit/api-client";
import {
  anybody,
  createPrepare,
  HttpError,
  httpErrorSchema,
  httpEventsSchema,
  validJwt,
  withId,
} from "@prepkit/prep";
import { int } from "@prepkit/types";
import { sdkFor } from "../../test-support/sdk";
import { pause, serve, until } from "../../test-support/servers";

const KEY = "a key of thirty-two bytes, or so.";
const prepare = createPrepare({ hasAccess: anybody, logError() {} });
const returns = (options) => [
  httpEventsSchema(int(), { resumable: true, ...options }),
  httpErrorSchema(410, "Gone"),
];
const forEver = () => new Promise(() => {});

/** What each connection does is the next entry of `script`. */
let script, cursors, api, token;
const start = (options, handler) => serve((app) => app.get("/feed", prepare(options, handler)));

beforeAll(async () => {
  const call = await start({ returns: returns() }, (req, res) => {
    cursors.push([req.lastEventId, req.get("authorization")]);
    return script.shift()(res);
  });
  ({ api } = sdkFor(call, {
    client: createClient({ baseUrl: call.url, token: () => `t${++token}` }),
  }));
});
beforeEach(() => ([cursors, token] = [[], 0]));

const sending = (events, then) =>
  async function* (res) {
    yield* events;
    await pause(5);
    await then?.(res);
  };
const cut = (res) => res.destroy() && forEver();
const refusing = (status) => () => new HttpError(status, "Gone");

async function follow(request = api.feed.get(), count = Infinity) {
  const seen = [];
  try {
    for await (const event of request) if (seen.push(event) === count) break;
  } catch (error) {
    seen.push(error.status ?? error.name);
  }
  return seen;
}

test("the SDK reconnects with the last id and a new token, until the stream ends", async () => {
  script = [
    refusing(503),
    sending([withId(1, 10), withId("b", 20), 21], cut),
    refusing(502),
    cut,
    sending([withId(3n, 30)]),
  ];
  expect(await follow()).toEqual([10, 20, 21, 30]);
  expect(cursors).toEqual(
    [undefined, undefined, "b", "b", "b"].map((id, index) => [id, `Bearer t${index + 1}`]),
  );
});

test.each([
  ["another 4xx", refusing(410), 410],
  ["a 500", refusing(500), 500],
  ["an error event", sending([1], () => Promise.reject(new HttpError(409, "No"))), 409],
])("it stops on %s", async (_name, second, status) => {
  script = [sending([withId(1, 10)], cut), second];
  expect([(await follow()).at(-1), cursors.length]).toEqual([status, 2]);
});

test("it stops when the loop is left, or on an abort while it waits", async () => {
  script = [sending([withId(1, 10)], forEver)];
  expect(await follow(undefined, 1)).toEqual([10]);
  const controller = new AbortController();
  script = [sending([withId(1, 10)], cut), () => (controller.abort(), refusing(503)())];
  expect(await follow(api.feed.get().signal(controller.signal))).toEqual([10, "AbortError"]);
  expect(cursors).toHaveLength(3);
});

test("the server cuts a stream at its age, and when its token expires, with no end event", async () => {
  const closed = [];
  async function* events() {
    try {
      for (let id = 1; ; id++) yield await pause(10).then(() => withId(id, id));
    } finally {
      closed.push(true);
    }
  }
  const aging = await start({ returns: returns({ maxAgeMs: 50 }) }, events);
  const expiring = await start({ hasAccess: validJwt(KEY), returns: returns() }, events);
  const jwt = await new SignJWT({})
    .setProtectedHeader({ alg: "HS256" })
    .setExpirationTime("2s")
    .sign(Buffer.from(KEY));
  for (const call of [expiring, aging]) {
    const { status, text } = await call("/feed", { headers: { authorization: `Bearer ${jwt}` } });
    expect([status, text]).toEqual([200, expect.stringMatching(/^(id: \d+\ndata: \d+\n\n)*$/)]);
  }
  await until(() => closed.length === 2);
});

test("a bad id or option throws", () => {
  for (const id of ["a\nb", "", " a", "é", undefined])
    expect(() => withId(id, 1)).toThrow("withId() takes");
  expect(() => httpEventsSchema(int(), { maxAgeMs: 1 })).toThrow("needs resumable");
  expect(() => httpEventsSchema(int(), { resumeable: true })).toThrow(
    "no httpEventsSchema() option",
  );
});
