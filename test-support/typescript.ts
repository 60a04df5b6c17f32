import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

export const root = join(__dirname, "..");

const folders = [];
afterAll(() =>
  folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

/** Writes files into a fresh folder of the e2e workspace, from where the built packages can be imported. */
export function scratch(files = {}) {
  mkdirSync(join(root, "e2e/.tmp"), { recursive: true });
  const folder = mkdtempSync(join(root, "e2e/.tmp/t-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The compiler's errors for the files, under strict settings and against the built packages. */
export function typeErrors(folder, names, extra = {}) {
  const program = ts.createProgram(
    names.map((name) => join(folder, name)),
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      declaration: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      ...extra,
    },
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text
      .split("\n")
      .at(file.getLineAndCharacterOfPosition(start).line)
      .slice(0, 200);
    return `${file?.fileName.slice(folder.length)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}\n  ${line}`;
  });
}
