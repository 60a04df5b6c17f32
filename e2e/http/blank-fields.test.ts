import { anybody, checkRequest, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { serve } from "../../test-support/servers";

const { array, obj, string } = t;
const echo = (receives, pick) => prepare({ hasAccess: anybody, receives }, pick);

describe("a blank field", () => {
  const fields = obj({
    mail: t.email().optional(),
    day: t.isoDate().optional(),
    code: string().min(4).default("none"),
    ids: array(t.uuid()).optional(),
    note: string().optional(),
  });
  const blanks = "mail=&day=+&code=&ids[]=&note=";
  const expected = { code: "none", ids: [], note: "" };

  test("is absent in a query, a form and an upload, unless the field can hold it", async () => {
    const options = {
      hasAccess: anybody,
      receives: { query: fields, body: fields },
      accepts: ["form", "multipart"],
    };
    const { url } = await serve((app) =>
      app.post(
        "/",
        prepare(options, ({ query, body }) => [query, body]),
      ),
    );
    const upload = new FormData();
    for (const [key, text] of new URLSearchParams(blanks)) upload.append(key, text);
    for (const body of [new URLSearchParams(blanks), upload]) {
      const answer = await fetch(`${url}/?${blanks}`, { method: "POST", body });
      expect(await answer.json()).toEqual([expected, expected]);
    }
  });

  test("is refused where it is required", () => {
    const endpoint = echo({ query: obj({ mail: t.email() }) }, () => 1);
    expect(checkRequest(endpoint, { query: "mail=" }).issues).toMatchObject([
      { path: ["mail"], code: "format" },
    ]);
  });
});
