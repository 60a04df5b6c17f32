// How jiti turns a file into JavaScript: by the project's own TypeScript, or else by jiti's Babel.
import { createRequire, SourceMap, type SourceMapPayload } from "node:module";
import { dirname } from "node:path";
import { getTsconfig, type TsConfigJson } from "get-tsconfig";
import type { TransformOptions } from "jiti";
import type TypeScript from "typescript";
import { babelFor, type Transform } from "./babel";

type Settings = TsConfigJson.CompilerOptions;

const jsxOf = ({
  jsx,
  jsxFactory,
  jsxFragmentFactory,
  jsxImportSource,
}: Settings): TransformOptions["jsx"] =>
  jsx?.startsWith("react-jsx")
    ? { runtime: "automatic", importSource: jsxImportSource }
    : { pragma: jsxFactory, pragmaFrag: jsxFragmentFactory };

/** TypeScript drops blank lines and types. They are put back as blank lines, so that an error names the right line. */
function withOriginalLines({
  outputText,
  sourceMapText = "{}",
}: TypeScript.TranspileOutput): string {
  const map = new SourceMap(JSON.parse(sourceMapText) as SourceMapPayload);
  const lines: string[] = [];
  for (const [index, line] of outputText
    .replace(/^\/\/# sourceMappingURL=.*$(?![^])/m, "")
    .split("\n")
    .entries()) {
    const entry = map.findEntry(index, Math.max(0, line.search(/\S/)));
    while (
      "generatedLine" in entry &&
      entry.generatedLine === index &&
      lines.length < entry.originalLine
    )
      lines.push("");
    lines.push(line);
  }
  return lines.join("\n");
}

function compile(
  ts: typeof TypeScript,
  settings: Settings,
  { source, filename }: TransformOptions,
): string {
  const { options } = ts.convertCompilerOptionsFromJson(settings, ".");
  const { ES2021, ES2022 } = ts.ScriptTarget;
  const compilerOptions: TypeScript.CompilerOptions = {
    ...options,
    // A later target would keep the decorators, which Node cannot run.
    target: (options.target ?? ES2022) < ES2022 ? ES2021 : ES2022,
    module: (ts.ModuleKind as Partial<typeof ts.ModuleKind>).Preserve ?? ts.ModuleKind.ESNext,
    moduleResolution: undefined,
    jsx:
      settings.jsx === undefined || /^preserve$|native/.test(settings.jsx)
        ? ts.JsxEmit.React
        : options.jsx,
    sourceMap: true,
    inlineSourceMap: false,
    importHelpers: false,
    rewriteRelativeImportExtensions: false,
  };
  const output = ts.transpileModule(source, {
    fileName: filename?.replace(/\.[cm]ts$/, ".ts"),
    compilerOptions,
    reportDiagnostics: true,
  });
  const [error] = (output.diagnostics ?? []).filter(({ file }) => file);
  if (!error) return withOriginalLines(output);
  const line = (error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0) + 1;
  throw new SyntaxError(
    `${filename ?? ""}:${String(line)}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
  );
}

export function transformFor(file: string, usesTypeScript: boolean): Transform {
  const settings = getTsconfig(dirname(file))?.config.compilerOptions ?? {};
  const babel = babelFor(settings.experimentalDecorators === true);
  const ts = usesTypeScript
    ? (createRequire(file)("typescript") as Partial<typeof TypeScript>)
    : undefined;
  return (options) => {
    // Only TypeScript's syntax plugin brings the decorators, which JavaScript files may have too.
    const isTyped = options.ts === true || /^\s*@\w/m.test(options.source);
    // TypeScript 7 is a native program, with no such function.
    return isTyped && ts?.transpileModule
      ? babel({
          ...options,
          source: compile(ts as typeof TypeScript, settings, options),
          ts: true,
          jsx: false,
        })
      : babel({
          ...options,
          ts: isTyped,
          jsx: /\.[cm]?ts$/.test(options.filename ?? "") ? false : jsxOf(settings),
        });
  };
}
