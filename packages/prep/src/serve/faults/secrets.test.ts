import * as t from "@prepkit/types";
import { serve, until } from "../../../../../test-support/servers";
import { anybody, prepare } from "../../index";

const { any, int, obj, string } = t;

test("no credential reaches a log", async () => {
  const lines = [];
  const password = string().semantic("password");
  const receives = {
    params: obj({ pin: password }),
    query: obj({ q: password, page: int() }),
    body: obj({ user: obj({ pw: password }) }),
  };
  const log = (line) => lines.push(line);
  const call = await serve((app) =>
    app.post(
      "/reset/:pin",
      prepare({ hasAccess: anybody, receives, logError: log, logResponse: log }, (req) => {
        throw new Error(
          `Failed for ${JSON.stringify([req.body, req.query, req.params, req.headers, req.originalUrl, "SECRETquoted"])}`,
        );
      }),
    ),
  );
  await call("/reset/SECRET%20one?q=SECRET%2Btwo&page=2&next=/a?b&access_token=SECRETthree", {
    json: { user: { pw: 'SECRET"four' } },
    headers: {
      authorization: "Bearer SECRETfive",
      cookie: 'sid=SECRETsix; other="SECRETquoted"',
      "x-api-key": "SECRETseven",
      "user-agent": "tests",
    },
  });
  await until(() => lines.length === 2);
  expect(lines.join()).not.toContain("SECRET");
  const url = "/reset/[redacted]?q=[redacted]&page=2&next=/a?b&access_token=[redacted]";
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    {
      ID: expect.any(String),
      USER: "Bearer [redacted]",
      TRACE: expect.stringContaining("Failed for"),
      REQUEST: { url, method: "POST", ip: "127.0.0.1", ua: "tests" },
    },
    { method: "POST", url, status: 500, ms: expect.any(Number), completed: true },
  ]);
});

test("a request with a great many secrets is logged without its URL and message", async () => {
  const lines = [];
  const receives = { body: obj({ password: any().semantic("password") }) };
  const log = (line) => lines.push(JSON.parse(line));
  const call = await serve((app) =>
    app.post(
      "/",
      prepare({ hasAccess: anybody, receives, logError: log, logResponse: log }, () =>
        Promise.reject(new Error("199999")),
      ),
    ),
  );
  await call(`/?${"a=b&".repeat(1000)}`, {
    json: { password: Array.from({ length: 200_000 }, (_, index) => index % 1000) },
  });
  await until(() => lines.length === 2);
  expect(lines).toMatchObject([
    { TRACE: expect.stringMatching(/^\[redacted]\n {4}at /) },
    { url: "[redacted]" },
  ]);
});
