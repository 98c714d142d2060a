import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { renderToStaticMarkup } from "react-dom/server";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { lines, linterFor } from "../../test/lint.js";

// These tests migrate to the real contract, and compare with the real Fluent components.
const cwd = fileURLToPath(new URL("../..", import.meta.url));
const require = createRequire(import.meta.url);
const { fixed } = linterFor("no-direct-import");

const head = lines(
  'import { bundleIcon } from "@fluentui/react-icons/utils";',
  'import type { FluentIcon } from "@fluentui/react-icons";',
  'import { AddFilled, AddRegular, Add20Filled } from "@fluentui/react-icons/svg/add";',
);

function migrate(code: string, file: string): string {
  const output = fixed(code, { cwd, file });
  expect(output).not.toContain("react-icons/svg");
  return output;
}

/** What shows of the icon that a module exports, while nothing is hovered. */
function render(code: string) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { jsx: ts.JsxEmit.ReactJSX, module: ts.ModuleKind.CommonJS },
    fileName: "app.tsx",
  });
  const exports: { default?: React.ReactElement } = {};
  new Function("require", "exports", outputText)(require, exports);
  const markup = renderToStaticMarkup(exports.default);
  const attributes = Object.fromEntries(
    [...markup.slice(0, markup.indexOf(">")).matchAll(/([\w-]+)="(.*?)"/g)].map((m) => m.slice(1)),
  );
  const { class: classes } = attributes;
  for (const own of ["class", "xmlns", "data-icon", "data-fui-icon"])
    Reflect.deleteProperty(attributes, own);
  return {
    attributes,
    hasClass: classes.split(" ").includes("own"),
    paths: [...markup.matchAll(/ d="(.*?)"/g)].map(([, path]) => path).sort(),
  };
}

describe("a migrated icon", () => {
  const props = [
    "",
    'className="own" style={{ margin: 1 }} fontSize={30} color="blue" primaryFill="red"',
    'title="New" id="a"',
    'title="New" aria-label="Other"',
    'aria-labelledby="a" fill="green" width={5} height={5} viewBox="0 0 1 1"',
  ];
  const uses = [
    "export default <Add20Filled PROPS />;",
    "const menu = { Glyph: AddRegular }; export default <menu.Glyph PROPS />;",
    "const Pair = bundleIcon(AddFilled, AddRegular); export default <Pair PROPS />;",
    "export const Pair = bundleIcon(AddFilled, AddRegular); export default <Pair PROPS />;",
    "const { props } = <i PROPS />; export default <AddFilled {...props} />;",
  ];

  it.each(uses.flatMap((use) => props.map((text) => use.replace("PROPS", text))))(
    "draws what Fluent drew for %s",
    (use) => {
      expect(render(migrate(head + use, "app.tsx"))).toEqual(render(head + use));
    },
  );

  it("obeys `filled` on an exported pair", () => {
    const code = `${head}export const P = bundleIcon(AddFilled, AddRegular); export default <P filled />;`;
    expect(render(migrate(code, "app.tsx"))).toEqual(render(`${head}export default <AddFilled />`));
  });
});

it("adds no type error", () => {
  const samples = {
    "tags.tsx": `${head}
      import { useRef } from "react";
      const Pair: FluentIcon = bundleIcon(AddFilled, AddRegular);
      export function Row({ on }: { on?: boolean }) {
        return <><Pair filled={on} ref={useRef<SVGSVGElement>(null)} /><Add20Filled title="a" /></>;
      }`,
    "values.tsx": `${head}
      import * as React from "react";
      export const Pair = bundleIcon(AddFilled, AddRegular);
      export const menu: Record<string, FluentIcon> = { Pair, add: AddRegular };
      export const plain: React.ComponentType<{ className?: string }> = Add20Filled;
      export const advised: React.ComponentType<React.SVGAttributes<SVGElement>>[] = [Pair, AddRegular];
      export let current: typeof AddRegular = Pair;
      export const row = <Pair primaryFill="red" filled ref={React.createRef<SVGSVGElement>()} />;`,
    "no-jsx.ts": `${head}
      export type FC = "own";
      export const menu: FluentIcon[] = [bundleIcon(AddFilled, AddRegular), Add20Filled];
      export { DeleteRegular as Delete } from "@fluentui/react-icons/svg/delete";`,
  };
  const files = new Map(
    Object.entries(samples).map(([file, code]) => [
      join(cwd, file).replaceAll("\\", "/"),
      migrate(code, file),
    ]),
  );
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUnusedLocals: true,
      verbatimModuleSyntax: true,
      declaration: true,
      skipLibCheck: true,
      target: "es2022",
      module: "preserve",
      jsx: "react-jsx",
      types: [],
    },
    cwd,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});
