import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const pages = globSync(["README.md", "packages/*/README.md", "docs/**/*.md"], { cwd: root });

/** Each sample by the path it is checked at: a definition among the icons, any other as app code. */
const samples = new Map(
  pages.flatMap((page) =>
    [...readFileSync(join(root, page), "utf8").matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(
      ([, extension, code], at) => {
        const folder = code.includes("satisfies IconDefinition") ? "packages/icons/icons" : "";
        const file = `${page.replace(/\W/g, "-")}-${at + 1}.${extension}`;
        return [join(root, folder, file).replaceAll("\\", "/"), code];
      },
    ),
  ),
);

it("type-checks the manual's samples against the built packages", () => {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      skipLibCheck: true,
      target: "es2022",
      module: "preserve",
      moduleDetection: "force",
      jsx: "react-jsx",
      types: ["node", "vite/client"],
      noUncheckedSideEffectImports: true,
    },
    root,
  );
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.readFile = (file) => samples.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...samples.keys()], options, host);

  expect(samples.size).toBeGreaterThan(0);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});
