import { join, relative } from "node:path";
import ts from "typescript";

const OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  skipLibCheck: true,
  esModuleInterop: true,
  allowJs: true,
  target: "es2022",
  module: "preserve",
  jsx: "react-jsx",
  types: [],
};

/** The errors in `files`, each as its file and code, and then its message. */
export function typeErrors(
  app: string,
  files: readonly string[],
): [key: string, message: string][] {
  const paths = files.map((file) => join(app, file));
  const program = ts.createProgram(paths, ts.convertCompilerOptionsFromJson(OPTIONS, app).options);
  return paths.flatMap((path) => {
    const source = program.getSourceFile(path);
    const errors = source
      ? [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      : [];
    return errors.map(({ code, messageText }): [string, string] => [
      `${relative(app, path)} TS${code}`,
      ts.flattenDiagnosticMessageText(messageText, " "),
    ]);
  });
}

/** The errors of which a file has more than before. Messages name types that a rewrite replaces. */
export function newErrors(
  before: ReturnType<typeof typeErrors>,
  after: ReturnType<typeof typeErrors>,
): string[] {
  const spare = new Map<string, number>();
  for (const [key] of before) spare.set(key, (spare.get(key) ?? 0) + 1);
  return after.flatMap(([key, message]) => {
    const left = spare.get(key) ?? 0;
    spare.set(key, left - 1);
    return left > 0 ? [] : `${key}: ${message}`;
  });
}
