import { describe, expect, it } from "vitest";
import { lines, linterFor } from "../../test/lint.js";

const { fixed, messages, suggested } = linterFor("no-direct-import");
const fluent = (names: string) => `import { ${names} } from "@fluentui/react-icons";`;
const icons = 'import { Icon } from "@icon-contract/icons";';
const pair = fluent("bundleIcon, AddFilled, AddRegular");
const js = { file: "app.jsx" };
const tsx = { file: "app.tsx" };

describe("tags", () => {
  it.each([
    ["<AddRegular />", '<Icon name="add" />'],
    ["<AddRegular></AddRegular>", '<Icon name="add"></Icon>'],
    ["<Speaker224Regular />", '<Icon name="volume" size={24} />'],
    ["<Speaker2Filled />", '<Icon name="volume" variant="filled" />'],
    ["<CalendarLtr20Regular />", '<Icon name="calendar" size={20} />'],
    [
      '<Delete24Filled primaryFill="red" />',
      '<Icon name="delete" size={24} variant="filled" fill="red" />',
    ],
    [
      '<AddRegular className={c} style={s} fontSize={20} color="red" data-x ref={r} />',
      '<Icon name="add" className={c} style={s} fontSize={20} color="red" data-x ref={r} />',
    ],
    ['<AddRegular title="New" />', '<Icon name="add" aria-label="New" />'],
    ['<Add20Regular width={99} fill="red" filled />', '<Icon name="add" size={20} />'],
    ["<AddRegular /* why */ id='a' />", `<Icon name="add" /* why */ id='a' />`],
  ])("turns %s into %s", (before, after) => {
    const name = /\w+/.exec(before)?.[0] ?? "";
    expect(fixed(lines(fluent(name), before))).toBe(lines(icons, after));
  });

  it("follows aliases, namespaces and subpaths", () => {
    const code = lines(
      'import { AddRegular as Plus } from "@fluentui/react-icons/svg/add";',
      'import * as all from "@fluentui/react-icons";',
      "[<Plus />, <all.DeleteFilled></all.DeleteFilled>];",
    );
    expect(fixed(code)).toBe(
      lines(icons, '[<Icon name="add" />, <Icon name="delete" variant="filled"></Icon>];'),
    );
  });

  it("rewrites createElement", () => {
    const react = 'import React from "react";';
    expect(fixed(lines(react, fluent("Add16Regular"), "React.createElement(Add16Regular);"))).toBe(
      lines(react, icons, 'React.createElement(Icon, { name: "add", size: 16 });'),
    );
  });

  it("rewrites an icon in the props of another", () => {
    expect(fixed(lines(fluent("AddRegular"), "<AddRegular data-x={<AddRegular />} />"))).toBe(
      lines(icons, '<Icon name="add" data-x={<Icon name="add" />} />'),
    );
  });

  it("leaves local components with Fluent-like names alone", () => {
    const own = [
      'import { DeleteRegular } from "./own";',
      "const f = ({ AddRegular }) => [<AddRegular />, <DeleteRegular />, <x.AddRegular />];",
    ];
    expect(fixed(lines(fluent("AddRegular"), ...own, "<AddRegular />;"))).toBe(
      lines(icons, ...own, '<Icon name="add" />;'),
    );
  });

  it("migrates the icons that have a name and keeps the rest", () => {
    const code = lines(fluent("AddRegular, CatRegular"), "[<AddRegular />, <CatRegular />];");
    expect(fixed(code)).toBe(
      lines(fluent("CatRegular"), icons, '[<Icon name="add" />, <CatRegular />];'),
    );
  });

  it("migrates more imports than ESLint has passes", () => {
    const ids = Array.from({ length: 40 }, (_, i) => `A${i}`);
    const code = lines(...ids.flatMap((id) => [fluent(`AddRegular as ${id}`), `<${id} />;`]));
    expect(fixed(code)).toBe(lines(icons, ...ids.map(() => '<Icon name="add" />;')));
  });
});

describe("the name Icon", () => {
  it.each([
    'import { Icon } from "./own";',
    "const f = ({ Icon }) => <Icon />;",
    "class Icon {}",
    "<Icon />;",
  ])("is left to %s", (own) => {
    expect(fixed(lines(fluent("AddRegular"), own, "<AddRegular />;"))).toBe(
      lines(
        'import { Icon as ContractIcon } from "@icon-contract/icons";',
        own,
        '<ContractIcon name="add" />;',
      ),
    );
  });

  it("is left to a type", () => {
    const code = lines(fluent("AddRegular"), "interface Icon {}", "<AddRegular />;");
    expect(fixed(code, tsx)).toContain("<ContractIcon ");
  });

  it("may be the alias that is being replaced", () => {
    expect(fixed(lines(fluent("AddRegular as Icon"), "<Icon />;"))).toContain('Icon name="add" />');
  });

  it.each([
    ["Icon", "Icon", "Icon"],
    ["Icon as Glyph", "Icon as Glyph", "Glyph"],
    ["preload", "preload, Icon", "Icon"],
  ])("reuses an import of %s", (before, after, tag) => {
    const own = (names: string) => `import { ${names} } from "@icon-contract/icons";`;
    expect(fixed(lines(own(before), fluent("AddRegular"), "<AddRegular />;"))).toBe(
      lines(own(after), `<${tag} name="add" />;`),
    );
  });
});

describe("bundled pairs", () => {
  const bundle = "const Add = bundleIcon(AddFilled, AddRegular);";

  it.each([
    ["<Add />", '<Icon name="add" variant="auto" />'],
    ["<Add filled />", '<Icon name="add" variant="filled" />'],
    ["<Add filled={false} />", '<Icon name="add" variant="auto" />'],
    ["<Add filled={on} />", '<Icon name="add" variant={on ? "filled" : "auto"} />'],
    ["<Add filled={a ? b : c} />", '<Icon name="add" variant={(a ? b : c) ? "filled" : "auto"} />'],
  ])("turns %s into %s", (before, after) => {
    expect(fixed(lines(pair, bundle, before))).toBe(lines(icons, after));
  });

  it("leaves no gap where a pair was declared", () => {
    const body = ["function f() {", "  return <Add />;", "}"];
    const after = lines(icons, "", ...body).replace("<Add", '<Icon name="add" variant="auto"');
    const spare = bundle.replace("Add =", "Spare =");
    expect(fixed(lines(pair, "", bundle, spare, "", ...body))).toBe(after);
    expect(fixed(lines(pair, "", body[0], `  ${bundle}`, "", ...body.slice(1)))).toBe(after);
  });

  it("drops a FluentIcon annotation with its import", () => {
    const code = lines(
      fluent("bundleIcon, AddFilled, AddRegular, type FluentIcon"),
      "const Add: FluentIcon = bundleIcon(AddFilled, AddRegular);",
      "<Add />;",
    );
    expect(fixed(code, tsx)).toBe(lines(icons, '<Icon name="add" variant="auto" />;'));
  });

  it.each([
    `export ${bundle}`,
    `${bundle} export { Add };`,
    `${bundle} export default Add;`,
    `${bundle} use(Add);`,
    `${bundle} <Add {...props} />;`,
  ])("keeps a component for %s", (code) => {
    const output = fixed(lines(pair, code), js);
    expect(output).toContain('const Add = iconComponent("add", { variant: "auto", fixed: true });');
    expect(output).not.toContain("@fluentui");
  });

  it.each([
    ["reversed", "AddRegular, AddFilled", ""],
    ["of two glyphs", "DeleteFilled, AddRegular", ""],
    ["of two sizes", "Add24Filled, AddRegular", ""],
    ["with a half that has no name", "CatFilled, AddRegular", ""],
    ["whose halves the file styles", "AddFilled, AddRegular", 'css("a:hover .fui-Icon-filled");'],
  ])("only suggests a change to a pair %s", (_, halves, more) => {
    const code = lines(
      fluent(`bundleIcon, ${halves}`),
      `const A = bundleIcon(${halves}); <A />;`,
      more,
    );
    expect(fixed(code)).toBe(code);
    expect(suggested(code)).toContainEqual(expect.stringContaining('<Icon name="add"'));
  });

  it("does not cut a return short with a comment from the call", () => {
    const code = lines(
      pair,
      "function f() { return bundleIcon(AddFilled, // $& hover",
      "AddRegular); }",
    );
    expect(fixed(code, js)).toContain('return iconComponent(// $& hover\n"add", ');
  });

  it("keeps an import that an unmigrated pair still needs", () => {
    const code = lines(
      fluent("bundleIcon, AddFilled, AddRegular"),
      "export const A = bundleIcon(AddRegular, AddFilled);",
      "use(AddRegular, <AddFilled />);",
    );
    expect(fixed(code)).toBe(
      code.replace("\n", `\n${icons}\n`).replace("<AddFilled", '<Icon name="add" variant="filled"'),
    );
  });
});

describe("values", () => {
  it("declares one component under the import's name, above all code", () => {
    const output = fixed(lines(fluent("AddRegular as Add"), "use({ Add }, Add, <Add />);"), js);
    expect(output).toMatch(
      /\nconst Add = iconComponent\("add", { fixed: true }\);\nuse\({ Add }, Add, <Icon name="add" \/>\);\n$/,
    );
  });

  it("writes no JSX into a file that has none", () => {
    const output = fixed(lines(fluent("AddRegular"), "use(AddRegular);"), { file: "menu.ts" });
    expect(output).toContain('const AddRegular = iconComponent("add", { fixed: true });');
  });

  it("keeps what a file re-exports", () => {
    const code =
      'export { AddRegular as Add, DeleteRegular as default } from "@fluentui/react-icons";';
    const output = fixed(code, js);
    expect(output).toContain("export const Add = /* @__PURE__ */ iconComponent(");
    expect(output).toContain("export { DeleteRegular as default };");
  });

  it("writes no helper, and imports iconComponent once when the contract has grown", () => {
    const allow = [
      { package: "@fluentui/react-icons", imports: ["DeleteRegular"], reason: "Later" },
    ];
    const code = lines(fluent("AddRegular, DeleteRegular"), "use(AddRegular, DeleteRegular);");
    const output = fixed(fixed(code, { ...js, options: { allow } }), js);
    expect(output).not.toMatch(/function|=>/);
    expect(output.match(/import .*/g)).toEqual([
      'import { iconComponent } from "@icon-contract/icons";',
    ]);
    expect(messages(output, js)).toEqual([]);
  });

  it.each([
    "expect(iconFor(item)).toEqual(AddRegular);",
    "icon === AddRegular;",
    "AddRegular.displayName;",
    '<AddRegular name="plus" />;',
  ])("leaves %s, which a new component would break", (use) => {
    const code = lines(fluent("AddRegular"), use);
    expect(fixed(code)).toBe(code);
  });

  it("keeps a namespace that is indexed at run time", () => {
    const head = 'import * as all from "@fluentui/react-icons";';
    expect(fixed(lines(head, "use(all[name], <all.AddRegular />);"))).toBe(
      lines(head, icons, 'use(all[name], <Icon name="add" />);'),
    );
  });
});

describe("other pictures", () => {
  it.each([
    [fluent("BinRecycle20Filled as X"), "<X />", 'size={20} variant="filled"'],
    [fluent("Delete24Color as X"), "<X />", "size={24}"],
    [
      'import { DeleteFilled as X } from "@fluentui/react-icons/fonts";',
      "<X />",
      'variant="filled"',
    ],
    ['import { Trash2 as X } from "lucide-react";', "<X />", "size={24}"],
    ['import { Trash2Icon as X } from "lucide-react";', "<X size={16} />", "size={16}"],
    ['import X from "lucide-react/icons/trash-2";', "<X />", "size={24}"],
    [
      'import { IconTrash as X } from "@tabler/icons-react";',
      "<X stroke={1} />",
      "size={24} strokeWidth={1}",
    ],
    [
      'import X from "@mui/icons-material/DeleteOutlined";',
      '<X fontSize="small" color="error" />',
      'size={20} tone="danger"',
    ],
  ])("suggests, and does not fix, %s", (head, tag, props) => {
    const code = lines(head, tag);
    expect(fixed(code)).toBe(code);
    expect(suggested(code)).toEqual([lines(icons, `<Icon name="delete" ${props} />`)]);
  });

  it("suggests nothing where a prop would be lost", () => {
    const code = 'import X from "@mui/icons-material/Delete"; <X viewBox="0 0 9 9" />;';
    expect(suggested(code)).toEqual([]);
  });

  it("suggests a component for a glyph that is passed around", () => {
    const [output] = suggested('import { Trash2 } from "lucide-react"; use(Trash2, <i />);', js);
    expect(output).toContain('const Trash2 = iconComponent("delete", { size: 24 });');
  });
});

it.each([
  ["app.vue", "whose markup it cannot see"],
  ["icons.d.ts", "which can hold no component"],
])("does not fix %s, %s", (file) => {
  const code = lines(fluent("AddRegular"), "export { AddRegular };");
  expect(fixed(code, { file })).toBe(code);
});
