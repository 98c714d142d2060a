import { createRequire } from "node:module";
import { join } from "node:path";
import { link, writeFile } from "./app-folder.js";

const PER_FILE = 4;

function component(names: readonly string[], index: number): string {
  const rows = Array.from(
    { length: 40 },
    (_, row) => `      <li className="row-${row}">{props.items[${row}]}</li>`,
  );
  const [value, ...tags] = names;
  return `import { ${names.join(", ")} } from "lucide-react";

export const entry = { label: "Page ${index}", icon: ${value} };

export function Page${index}(props: { items: string[] }) {
  return (
    <ul>
${[...tags.map((name) => `      <${name} size={16} className="mr-2" />`), ...rows].join("\n")}
    </ul>
  );
}
`;
}

/** Writes an app of `files` components of about 50 lines, which use `glyphs` of Lucide's between them. */
export function writeGeneratedApp(app: string, files: number, glyphs: number): void {
  const { icons }: { icons: object } = createRequire(import.meta.url)("lucide-react");
  const all = Object.keys(icons);
  const step = Math.max(1, Math.floor(all.length / glyphs));
  const names = all.filter((_, index) => index % step === 0).slice(0, glyphs);
  for (const name of ["lucide-react", "react", "react-dom"])
    link(app, name, `node_modules/${name}`);
  writeFile(join(app, "package.json"), "{}");
  for (let index = 0; index < files; index++) {
    const own = Array.from(
      { length: PER_FILE },
      (_, at) => names[(index * PER_FILE + at) % names.length] ?? "",
    );
    writeFile(join(app, `src/part-${index % 50}/page-${index}.tsx`), component(own, index));
  }
}
