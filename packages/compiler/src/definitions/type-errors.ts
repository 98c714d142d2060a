import { join, resolve } from "node:path";
import ts from "typescript";

/** What the package's type check would say of one file, by its path from `root`. */
export function typeErrors(root: string, path: string): string[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const file = resolve(root, path);
  // A declaration file is how a team gives types to a provider that has none.
  const program = ts.createProgram(
    [file, ...fileNames.filter((it) => it.endsWith(".d.ts"))],
    options,
  );
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}
