import { succeed } from "../../test-support/processes";
import { scratch, typeErrors } from "../../test-support/typescript";
import ts from "typescript";

const source = `
import { array, date, int, string } from "@prepkit/types";
import { field, schemaOf } from "@prepkit/types/classes";
import { validated } from "@prepkit/types/formats";
import { dedupe, safeUrl, split } from "@prepkit/types/sanitize";

class Base { @field(int()) id!: number; }
class Middle extends Base {}
class Named extends Middle { @field(string().trim()) name!: string; greet() { return this.name; } }
class Left extends Named { @field(date().optional()) left?: Date | undefined; @field(int().min(5)) override id: number = 5; }
class Right extends Named { @field(array(schemaOf(Base))) right!: Base[]; }

const parsed: { id: number; name: string; left?: Date | undefined } = schemaOf(Left).parse({ id: 5, name: " a ", right: [] });
const picked: { name?: string | undefined } = schemaOf(Right).pick(["name"]).partial().parse({});
console.log(JSON.stringify([[Base, Middle, Left, Right].map((one) => Object.keys(schemaOf<object>(one).getKeys())), parsed, picked, schemaOf(Left).is({ id: 1, name: "" }), schemaOf(Right).is({ id: 1, name: "", right: [] })]));

export function typesOnly() {
  class Wrong {
    // @ts-expect-error the schema gives text
    @field(string()) count!: number;
  }
  // @ts-expect-error there is no such check
  validated("isNothing");
  // @ts-expect-error there is no such locale
  validated("isPostalCode", "Mars");
  return [Wrong.name, validated("isIBAN"), array(string().clean(safeUrl(), (text) => text.trim())).clean(split(), dedupe())].length;
}`;

test.each([
  ["standard", false],
  ["legacy", true],
])(
  "%s decorators inherit, and do not leak between siblings",
  async (_name, experimentalDecorators) => {
    const { outputText } = ts.transpileModule(source, {
      compilerOptions: {
        experimentalDecorators,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
      },
    });
    const cwd = scratch({ "main.ts": source, "main.mjs": outputText });
    expect(typeErrors(cwd, ["main.ts"], { experimentalDecorators })).toEqual([]);
    expect(JSON.parse(await succeed(process.execPath, ["main.mjs"], { cwd }))).toEqual([
      [["id"], ["id"], ["id", "name", "left"], ["id", "name", "right"]],
      { id: 5, name: "a" },
      {},
      false,
      true,
    ]);
  },
);
