import * as p from "@prepkit/prep";
import { array, file, int, obj, string } from "@prepkit/types";
import multer from "multer";
import { sdkFor } from "../../test-support/sdk";
import { expresses, formOf, serve } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";

const { anybody } = p;
const prepare = p.createPrepare({ hasAccess: anybody, logError() {} });

describe.each(expresses)("$name", ({ express }) => {
  const start = (addRoutes) => serve(addRoutes, { express });

  test("an SDK's text with line breaks gets past multer", async () => {
    const body = obj({
      'a "note"': string().optional(),
      note: string(),
      photo: file({ types: ["a/b"] }),
    });
    const endpoint = prepare({ receives: { body } }, (req) => [req.body.note, req.body.photo.name]);
    const { api } = sdkFor(await start((app) => app.post("/", multer().single("photo"), endpoint)));
    const data = { 'a "note"': "", note: "a\nb", photo: new File(["x"], "a.png", { type: "a/b" }) };
    expect(await api.post({ data }).headers({ "content-type": "c/d" })).toEqual(["a\nb", "a.png"]);
  });

  test.each([
    ["express.raw()", () => express.raw({ type: "*/*", limit: "9mb" }), 413],
    ["multer in memory", () => multer().any(), 400],
    ["multer on disk", () => multer({ dest: scratch() }).fields([{ name: "photos" }]), 400],
  ])("an upload is read behind %s, within its limits", async (_name, parser, tooLarge) => {
    const body = obj({ n: int(), photos: array(file({ maxSize: 2_000_000 })).optional() });
    const endpoint = prepare({ receives: { body } }, async ({ body: { n, photos } }) => [
      n,
      ...(await Promise.all(photos.map(async (one) => [one.name, (await one.text()).length]))),
    ]);
    const { url } = await start((app) => app.post("/", parser(), endpoint));
    const send = (...sizes) =>
      fetch(
        url,
        formOf([["n", "7"], ...sizes.map((size) => ["photos", new File(["x".repeat(size)], "a")])]),
      );
    expect(await (await send(2_000_000, 1)).json()).toEqual([7, ["a", 2_000_000], ["a", 1]]);
    expect((await send(2_000_001)).status).toBe(tooLarge);
  });
});
