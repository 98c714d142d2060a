import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";

export const packageRoot: string = fileURLToPath(new URL("..", import.meta.url));

const RUNTIME_FILE = join(packageRoot, "dist/runtime.json");
const FORMAT = 1;

/** What every contract's package.json needs in order to lead to the run time. */
const PACKAGE_FIELDS = [
  "type",
  "engines",
  "sideEffects",
  "main",
  "module",
  "types",
  "exports",
  "typesVersions",
  "peerDependencies",
];

function generatedEntry(path: string): object {
  const [esm, cjs] = ["esm", "cjs"].map((format) => `./dist/${format}/generated/${path}`);
  return {
    types: { require: `${cjs}.d.ts`, default: `${esm}.d.ts` },
    module: `${esm}.js`,
    require: `${cjs}.js`,
    default: `${esm}.js`,
  };
}

/** Entries that only some contracts have files for. This one has none, so its package.json lacks them. */
const OPTIONAL_EXPORTS = {
  "./subsets/*.schema.json": "./dist/subsets/*.schema.json",
  "./subsets/*": generatedEntry("subsets/*"),
  "./pictures/*": generatedEntry("pictures/*"),
  "./translations/*.json": "./dist/translations/*.json",
};

const read = (path: string): string => readFileSync(join(packageRoot, path), "utf8");
const posix = (path: string): string => path.replaceAll(sep, "/");

function sourcePaths(): string[] {
  return ["src", "defaults"]
    .flatMap((folder) =>
      readdirSync(join(packageRoot, folder), { recursive: true, encoding: "utf8" }).map(
        (path) => `${folder}/${posix(path)}`,
      ),
    )
    .filter((path) => !/\.test[.-]|\/test\//.test(path))
    .sort();
}

/** The stylesheet of a feature, such as the picker's. The compiler adds to the main one. */
function featureStyles(paths: string[]): [string, string][] {
  return paths
    .filter((path) => path.endsWith(".css") && path !== "src/styles.css")
    .map((path) => [`dist/${basename(path)}`, read(path)]);
}

// `defaults` has a default for each data module that an earlier compiler does not write. The
// defaults go where a compiler puts its own.
const builtPath = (format: string, path: string): string =>
  `dist/${format}/${path.replace(/^defaults\//, "generated/")}`;

/**
 * esbuild prints each of the bundlers' comments in an `import()` on a line of its own. Babel and
 * oxc, one after the other, then keep only one of them, and Vite warns of the import.
 */
function joinImportComments(code: string): string {
  return code.replace(
    /import\(\s*((?:\/\*.*?\*\/\s*)+)(\w+)\s*\)/g,
    (_, comments: string, url: string) => `import(${comments.replace(/\s*\n\s*/g, " ")}${url})`,
  );
}

// One output file per source file, so that an app that imports only the parser drops the rest whole.
async function modules(paths: string[]): Promise<[string, string][]> {
  const jobs = (["esm", "cjs"] as const).flatMap((format) =>
    paths.map(async (path): Promise<[string, string]> => {
      const { code } = await transform(read(path), {
        format,
        loader: path.endsWith("x") ? "tsx" : "ts",
        sourcefile: path,
        jsx: "automatic",
        target: "es2022",
        platform: "neutral",
        tsconfigRaw: { compilerOptions: { strict: true, verbatimModuleSyntax: true } },
      });
      return [builtPath(format, path.replace(/\.tsx?$/, ".js")), joinImportComments(code)];
    }),
  );
  return Promise.all(jobs);
}

async function declarations(paths: string[]): Promise<[string, string][]> {
  const { default: ts } = await import("typescript");
  const base = ts.readConfigFile(join(packageRoot, "../../tsconfig.base.json"), ts.sys.readFile);
  const program = ts.createProgram(
    paths.map((path) => join(packageRoot, path)),
    {
      ...ts.convertCompilerOptionsFromJson(base.config.compilerOptions, packageRoot).options,
      lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
      // The `typecheck` script checks the source, so every build need not do it again.
      noCheck: true,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
    },
  );
  const files: [string, string][] = [];
  const { diagnostics } = program.emit(undefined, (file, text) => {
    const path = posix(relative(packageRoot, file));
    // The names are a source too, but each contract has its own.
    if (!/^(src|defaults)\//.test(path)) return;
    files.push([builtPath("esm", path), text], [builtPath("cjs", path), text]);
  });
  const problems = diagnostics.map(
    ({ file, messageText }) =>
      `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return files;
}

/**
 * Prebuilds the run time into `dist/runtime.json`, from which the compiler copies it into every
 * contract, this one included. It does nothing while the source is as it was.
 */
export async function buildRuntime(): Promise<void> {
  const all = sourcePaths();
  const paths = all.filter((path) => /\.tsx?$/.test(path));
  const manifest: Record<string, unknown> = JSON.parse(read("package.json"));
  manifest.exports = { ...Object(manifest.exports), ...OPTIONAL_EXPORTS };
  const rest = {
    stylesheet: read("src/styles.css"),
    packageFields: Object.fromEntries(PACKAGE_FIELDS.map((field) => [field, manifest[field]])),
    licence: read("LICENSE"),
  };
  const styles = featureStyles(all);
  const sources = [...paths, "scripts/build-runtime.ts"].map((path) => [path, read(path)]);
  const inputs = [rest, styles, sources];
  const sourceHash = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  if (existsSync(RUNTIME_FILE) && readFileSync(RUNTIME_FILE, "utf8").includes(sourceHash)) return;

  const files = Object.fromEntries([
    ["dist/cjs/package.json", '{ "type": "commonjs" }\n'],
    ...styles,
    ...(await modules(paths)),
    ...(await declarations(paths)),
  ]);
  mkdirSync(dirname(RUNTIME_FILE), { recursive: true });
  // Renamed into place, so that an interrupted build cannot leave half a file with the right hash.
  const unfinished = `${RUNTIME_FILE}.${process.pid}`;
  writeFileSync(unfinished, JSON.stringify({ formatVersion: FORMAT, sourceHash, ...rest, files }));
  renameSync(unfinished, RUNTIME_FILE);
}
