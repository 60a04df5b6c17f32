import { checkAndRun } from "../../test-support/programs";

const HEAD = `
  import express from "express";
  import { anybody, appFetch, createPrepare, HttpCode, httpCodeSchema, HttpError, httpErrorSchema } from "@prepkit/prep";
  import { any, array, bigint, date, int, isoDateTime, obj, oneOf, nill, string } from "@prepkit/types";
  const prepare = createPrepare({ hasAccess: anybody, logError() {} });
  const app = express();
  const get = async (path: string) => {
    const response = await appFetch(app)("http://localhost" + path);
    return response.status === 500 ? 500 : response.json();
  };`;

test("Mongoose documents, ObjectIds and Decimals compile and are sent, with their virtual fields", async () => {
  const [id, tagId] = ["0123456789abcdef01234567", "aaaaaaaaaaaaaaaaaaaaaaaa"];
  const answers = await checkAndRun(`${HEAD}
    import { Decimal } from "decimal.js";
    import mongoose, { Schema } from "mongoose";
    const schema = new Schema(
      {
        name: { type: String, required: true },
        password: { type: String, required: true },
        born: { type: Date, required: true },
        boss: { type: Schema.Types.ObjectId, required: true },
        tags: [new Schema({ label: { type: String, required: true } })],
      },
      {
        virtuals: { initial: { get() { return this.name.charAt(0); } }, broken: { get(): string { throw new Error(); } } },
        toJSON: { transform: (_doc, form) => ({ ...form, password: undefined }) },
      },
    );
    const User = mongoose.model("User", schema);
    const ada = new User({ _id: "${id}", name: "Ada", password: "secret", born: 0, boss: "${tagId}", tags: [{ _id: "${tagId}", label: "a" }] });
    const user = obj({ id: string(), name: string(), born: date(), boss: string(), tags: array(obj({ id: string(), label: string() })) });
    app.get("/one", prepare({ returns: [user, httpErrorSchema(404, "No")] }, async () => Date.now() ? ada : new HttpError(404, "No")));
    app.get("/list", prepare({ returns: [array(oneOf(user.pick(["id"]), nill()))] }, () => [ada, null]));
    app.get("/code", prepare({ returns: [httpCodeSchema(201, obj({ _id: string(), initial: string() }))] }, () => new HttpCode(201, ada)));
    app.get("/guarded", prepare({ permissions: () => [], returns: [obj({ id: string(), name: string().permission("hr") })] }, () => ada));
    app.get("/hidden", prepare({ returns: [obj({ password: string() })] }, () => ada));
    app.get("/parts", prepare({ returns: [obj({ id: string(), price: string(), at: isoDateTime() })] },
      () => ({ id: ada._id, price: new Decimal("1.10"), at: ada.born })));
    prepare({ returns: [user.pick(["id", "name"])] }, () => ada as Pick<typeof ada, "name" | "$isDeleted"> & { id?: string });
    // @ts-expect-error -- an ObjectId gives text
    prepare({ returns: [obj({ id: int() })] }, () => ({ id: ada._id }));
    // @ts-expect-error -- the route has no such query
    prepare({ returns: [string()] }, (req: { query: { page: number } }) => req.query.page ? ada._id : "");
    console.log(JSON.stringify(await Promise.all(["/one", "/list", "/code", "/guarded", "/hidden", "/parts"].map(get))));`);
  const born = "1970-01-01T00:00:00.000Z";
  expect(answers).toEqual([
    { id, name: "Ada", born, boss: tagId, tags: [{ id: tagId, label: "a" }] },
    [{ id }, null],
    { _id: id, initial: "A" },
    { id },
    500,
    { id, price: "1.1", at: born },
  ]);
});

test.each([
  ["its toJSON", "BigInt.prototype.toJSON = function () { return Number(this); };"],
  [
    "the replacer",
    'app.set("json replacer", (_key: string, one: unknown) => typeof one === "bigint" ? Number(one) : one);',
  ],
])("a bigint is sent as %s says, unless it is declared as one", async (_name, setUp) => {
  const answers = await checkAndRun(`${HEAD}
    declare global { interface BigInt { toJSON(): number } }
    ${setUp}
    const row = obj({ id: int(), big: bigint(), rest: any(), ids: array(oneOf(int(), nill())) });
    app.get("/row", prepare({ returns: [row] }, () => ({ id: 1n, big: 2n, rest: { n: 3n }, ids: [4n], hidden: 5n })));
    app.get("/error", prepare({ returns: [httpErrorSchema(409, "Short", obj({ left: int() }))] }, () => new HttpError(409, "Short").with({ left: 1n })));
    app.get("/wrong", prepare({ returns: [string()] }, () => 1n as never));
    console.log(JSON.stringify(await Promise.all(["/row", "/error", "/wrong"].map(get))));`);
  expect(answers).toEqual([
    { id: 1, big: "2", rest: { n: 3 }, ids: [4] },
    { error: "Short", data: { left: 1 } },
    500,
  ]);
});
