import { expect, it } from "vitest";
import { lines, linterFor } from "../../test/lint.js";
import { contract, createProject, iconsPackage, writeFiles } from "../../test/project.js";

const { fixed, messages } = linterFor("no-direct-import");

const source = (name, exportName) => ({ package: name, export: exportName });
const fluent = (exportName) => ({ regular: source("@fluentui/react-icons", exportName) });
const manifest = {
  ...contract,
  formerNames: {},
  canvas: {
    grid: 24,
    size: 24,
    baseline: true,
    className: "lucide",
    stroke: { width: 2, cap: "round", join: "round" },
  },
  emulate: "lucide-react",
  icons: [
    { name: "delete", source: { regular: source("lucide-react", "Trash2") } },
    { name: "check", source: { regular: source("@radix-ui/react-icons", "CheckIcon") } },
    {
      name: "add",
      source: fluent("AddRegular"),
      sizes: { 16: fluent("Add16Regular"), 20: fluent("AddRegular") },
    },
  ],
};
const app = (files = {}) => ({
  cwd: createProject({ ...iconsPackage(undefined, manifest), "package.json": "{}", ...files }),
  file: "app.tsx",
});
const using = (module, use) =>
  lines(`import { ${/[A-Z]\w*/.exec(use)[0]} } from "${module}";`, use);
const body = (code) => code.trim().split("\n").slice(1).join(" ").trim();

it.each([
  ["lucide-react", "<Trash2 />", '<Icon name="delete" />'],
  [
    "lucide-react",
    "<Trash2 size={size} strokeWidth={width} />",
    '<Icon name="delete" size={size} strokeWidth={width} />',
  ],
  [
    "lucide-react",
    '<Trash2 className="fill-current hover:stroke-1" />',
    '<Icon name="delete" className="fill-current hover:stroke-1" />',
  ],
  [
    "lucide-react",
    "use(Trash2, { Trash2 });",
    'const DeleteIcon = iconComponent("delete"); use(DeleteIcon, { Trash2: DeleteIcon });',
  ],
  ["@radix-ui/react-icons", "<CheckIcon />", '<Icon name="check" size={15} />'],
  ["@fluentui/react-icons", "<AddRegular />", '<Icon name="add" size="1em" />'],
  ["@fluentui/react-icons", "<Add16Regular />", '<Icon name="add" size={16} />'],
])("on Lucide's canvas, fixes %s's %s to %s", (module, use, expected) => {
  expect(body(fixed(using(module, use), app()))).toBe(expected);
});

it("sees a stylesheet as soon as it is saved, and stops only for the glyph that it selects", () => {
  const project = app({ "a.css": ".lucide, .lucide-star {}" });
  const code = using("lucide-react", "<Trash2 />");
  expect(fixed(code, project)).toContain('<Icon name="delete" />');
  writeFiles(project.cwd, { "b.css": ".lucide-trash-2 {}" });
  expect(fixed(code, project)).toBe(code);
  expect(messages(code, project)[0]).toContain("b.css:1 selects Lucide's own class");
});

it("keeps a component only for the elements that a parent may clone with the provider's props", () => {
  const project = app({
    "row.tsx": 'const Row = ({ icon }) => cloneElement(icon, { color: "red" });',
  });
  const code = using("lucide-react", "[<Trash2 />, <p><Trash2 /></p>];");
  const handed = `import { Button } from "kit";\n${using("lucide-react", "<Trash2 />")}`;
  expect(fixed(handed.replace("<Trash2 />", "<Button icon={$&} />"), project)).toContain("{<Icon ");
  expect(fixed(handed.replace("<Trash2 />", "<Row icon={$&} />"), project)).toContain(
    "{<DeleteIcon ",
  );
  expect(fixed(code, project)).toContain('[<DeleteIcon />, <p><Icon name="delete" /></p>];');
});

it("leaves fitted lines whose width a stylesheet sets", () => {
  const files = {
    ...iconsPackage(undefined, { ...manifest, canvas: undefined }),
    "a.css": ".hairline { stroke-width: 0.5 }",
  };
  const code = using("lucide-react", '<Trash2 className="hairline" />');
  expect(messages(code, app(files))).toEqual([expect.stringContaining("CSS sets the width")]);
});
