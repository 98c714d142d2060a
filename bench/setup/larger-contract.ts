import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import { packageRoot } from "../../packages/icons/scripts/build-runtime.js";
import { workspaceRoot } from "../../tests/support/run.js";

const FAMILIES = "@fluentui/react-icons/headless/svg";

/** A definition for each of Fluent's unsized glyphs that has both variants. */
function fluentDefinitions(): string[] {
  const folder = dirname(
    createRequire(join(packageRoot, "package.json")).resolve(`${FAMILIES}/add`),
  );
  return readdirSync(folder)
    .filter((file) => /\.c?js$/.test(file))
    .flatMap((file) => {
      const exported = new Set(
        readFileSync(join(folder, file), "utf8").match(/\b[A-Z][A-Za-z]+(Regular|Filled)\b/g),
      );
      return [...exported]
        .filter(
          (name) => name.endsWith("Regular") && exported.has(name.replace(/Regular$/, "Filled")),
        )
        .map((regular) => {
          const filled = regular.replace(/Regular$/, "Filled");
          return `import { ${regular}, ${filled} } from "${FAMILIES}/${file.replace(/\.c?js$/, "")}";
export default { regular: ${regular}, filled: ${filled}, meaning: "Stand in for a real icon.", category: "actions", keywords: [], since: "1.0.0" };
`;
        });
    });
}

/**
 * Adds `factor - 1` definitions for each one there is. A Fluent one gets other Fluent glyphs, since
 * copies would come from the module cache; any other is copied.
 */
function multiplyDefinitions(iconsFolder: string, factor: number): void {
  const others = fluentDefinitions();
  let used = 0;
  for (const file of readdirSync(iconsFolder).filter((file) => file.endsWith(".ts"))) {
    const source = readFileSync(join(iconsFolder, file), "utf8");
    for (let copy = 1; copy < factor; copy++) {
      const other = source.includes(FAMILIES) ? others[used++ % others.length] : undefined;
      writeFileSync(join(iconsFolder, `${basename(file, ".ts")}-copy${copy}.ts`), other ?? source);
    }
  }
}

/** Copies the icons package into `folder` with `factor` times its names, and returns its root. */
export function copyIconsPackage(folder: string, factor: number): string {
  const root = join(folder, relative(workspaceRoot, packageRoot));
  cpSync(packageRoot, root, {
    recursive: true,
    filter: (path) => !["node_modules", "dist", "generated"].includes(basename(path)),
  });
  cpSync(join(workspaceRoot, "tsconfig.base.json"), join(folder, "tsconfig.base.json"));
  symlinkSync(join(packageRoot, "node_modules"), join(root, "node_modules"), "junction");
  multiplyDefinitions(join(root, "icons"), factor);
  return root;
}
