import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

const packages = join(__dirname, "../packages");
const TEST = /\.(\w+-)?test(-d)?\.ts$/;

test("each test in a package has the name of a source file beside it", () => {
  const tests = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, "src"), { recursive: true })
      .filter((file) => TEST.test(file))
      .map((file) => join(name, "src", file)),
  );
  expect(tests).not.toEqual([]);
  // Name these after the file that they test, or move them to e2e/<subject>/.
  expect(tests.filter((file) => !existsSync(join(packages, file.replace(TEST, ".ts"))))).toEqual(
    [],
  );
});
