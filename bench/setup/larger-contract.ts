import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const FAMILIES = "@fluentui/react-icons/headless/svg";

/** A definition for each of Fluent's unsized glyphs that has both variants. */
function fluentDefinitions(app: string): string[] {
  const folder = dirname(createRequire(join(app, "package.json")).resolve(`${FAMILIES}/add`));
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
export default { regular: ${regular}, filled: ${filled}, meaning: "Stand in for a real icon.", category: "actions" };
`;
        });
    });
}

/** Adds `count` definitions to the app's contract, from as many Fluent glyphs as there are. */
export function addFluentNames(app: string, count: number): void {
  const definitions = fluentDefinitions(app);
  for (let index = 0; index < count; index++) {
    const source = definitions[index % definitions.length] ?? "";
    writeFileSync(join(app, "icons/icons", `extra-${index}.ts`), source);
  }
}
