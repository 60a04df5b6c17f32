import { email, int, obj, value } from "@prepkit/types";
import request from "supertest";
import { serve } from "../../../../test-support/servers";
import {
  anybody,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
  prepare,
  useChecks,
  validJwt,
} from "../index";

let result;
const returns = [
  value("ok"),
  obj({ user: obj({ email: email() }) }),
  httpCodeSchema(204),
  httpErrorSchema(404, "No user"),
  httpErrorSchema(404, "No team"),
];
const endpoint = prepare(
  {
    hasAccess: anybody,
    receives: { body: obj({ n: int().optional() }) },
    bodyLimit: 20,
    returns,
    responses: "off",
  },
  () => result,
);
const guarded = prepare({ hasAccess: validJwt("key"), returns: [int()] }, () => 1);
let call;

beforeAll(async () => {
  call = await serve((app) => app.post("/", endpoint).get("/", guarded));
});

describe.each([
  ["supertest", () => request(call.url).post("/")],
  ["fetch", () => fetch(call.url, { method: "POST" })],
])("%s", (_name, send) => {
  const check = async ({ checkType }, given) => {
    result = given;
    return checkType(await send(), "endpoint");
  };

  test("allChecked lists what no test produced", async () => {
    const checks = useChecks({ endpoint });
    expect(await check(checks, "ok")).toBe(true);
    await check(checks, new HttpError(404, "No user", "with a description"));
    expect(() => checks.allChecked("endpoint")).toThrow(
      'No test produced these responses:\n  endpoint: 200 { user }\n  endpoint: 204 (empty)\n  endpoint: 404 "No team"',
    );
    for (const given of [
      { user: { email: "a@example.com" } },
      new HttpCode(204),
      new HttpError(404, "No team"),
    ])
      await check(checks, given);
    expect(checks.allChecked("endpoint")).toBe(true);
  });

  test.each([
    [
      { user: { email: "nope" } },
      "Closest: 200 { user }\n  body.user.email: Expected an email address",
    ],
    [{ user: { email: "a@example.com", hash: 1 } }, "body.user.hash: Expected only declared keys"],
    [new HttpError(404, "Other"), 'endpoint answered 404 "Other", which it does not declare'],
    [new HttpError(418, "Teapot"), 'Declared:\n  200 "ok"'],
  ])("failure %# shows the closest response and the path", async (given, message) => {
    await expect(check(useChecks({ endpoint }), given)).rejects.toThrow(message);
  });
});

test("the framework's own responses pass", async () => {
  const { checkType } = useChecks({ endpoint, guarded });
  const post = () => request(call.url).post("/");
  const responses = [
    await post().send({ n: "x" }),
    await post().send({ n: "x".repeat(30) }),
    await post().type("text").send("x"),
  ];
  expect(responses.map((response) => checkType(response, "endpoint") && response.status)).toEqual([
    400, 413, 415,
  ]);
  expect(
    checkType(await request(call.url).get("/").auth("bad", { type: "bearer" }), "guarded"),
  ).toBe(true);
  expect(() => checkType(responses[0], "nope")).toThrow(
    "Name one of the endpoints: endpoint, guarded.",
  );
});
