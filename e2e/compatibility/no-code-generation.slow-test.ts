import { node } from "../../test-support/programs";

test("where code generation is forbidden, schemas are interpreted", async () => {
  const source = `
    import { array, int, obj } from "@prepkit/types";
    import { encoderOf, nodeOf } from "@prepkit/types/internal";
    const schema = array(obj({ a: int().default(1) }));
    console.log(JSON.stringify([schema.parse([{ b: 1 }]), schema.is([1]), schema.safeParse([{ a: "" }]).issues[0].path, encoderOf(nodeOf(schema))([{ a: 2, b: 1 }], 0)]));`;
  expect(JSON.parse(await node(source, ["--disallow-code-generation-from-strings"]))).toEqual([
    [{ a: 1 }],
    false,
    [0, "a"],
    '[{"a":2}]',
  ]);
});
