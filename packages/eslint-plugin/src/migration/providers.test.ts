import { describe, expect, it } from "vitest";
import { lines, linterFor } from "../../test/lint.js";
import { contract, createProject, iconsPackage, type Files } from "../../test/project.js";

const { fixed, messages, suggested } = linterFor("no-direct-import");

function icon(name: string, regular: object, filled?: object, more = {}) {
  return { name, filled: !!filled, source: { regular, filled }, ...more };
}
const lucide = (name: string, more = {}) => ({ package: "lucide-react", export: name, ...more });
const from = (module: string, name: string, more = {}) => ({
  package: module.split("/", module.startsWith("@") ? 2 : 1).join("/"),
  module,
  export: name,
  ...more,
});
const fluent = (name: string) => ({ package: "@fluentui/react-icons", export: name });

const manifest = {
  ...contract,
  icons: [
    icon("add", fluent("AddRegular"), fluent("AddFilled")),
    icon("home", lucide("House", { identical: ["Home"] })),
    icon("back", lucide("ArrowLeft"), undefined, { mirror: true }),
    icon("webhook", lucide("Webhook", { props: { strokeWidth: 1.25 } })),
    icon(
      "bolt",
      from("@tabler/icons-react", "IconBolt"),
      from("@tabler/icons-react", "IconBoltFilled"),
    ),
    icon(
      "close",
      from("@heroicons/react/24/outline", "XMarkIcon"),
      from("@heroicons/react/24/solid", "XMarkIcon"),
    ),
    icon("delete", from("@mui/icons-material/Delete", "Delete"), undefined, {
      equivalents: { "@mui/icons-material": ["Delete"] },
    }),
    icon("check", from("@radix-ui/react-icons", "CheckIcon")),
    icon(
      "heart",
      from("@phosphor-icons/react", "Heart"),
      from("@phosphor-icons/react", "Heart", { props: { weight: "fill" } }),
    ),
    icon("beer", from("react-icons/fa", "FaBeer")),
    icon("favorite", fluent("StarRegular"), fluent("StarFilled"), {
      equivalents: { "@mui/icons-material": ["Star", "StarBorder"], "lucide-react": ["Star"] },
    }),
    icon("lock", fluent("LockClosedRegular"), undefined, {
      equivalents: { "@fluentui/react-icons": ["LockMultiple"], "lucide-react": ["Lock"] },
    }),
  ],
};
const app = (files: Files = {}) => ({
  cwd: createProject({ ...iconsPackage(undefined, manifest), "package.json": "{}", ...files }),
  file: "app.tsx",
});
const plain = app();
const icons = 'import { Icon } from "@icon-contract/icons";';
const using = (module: string, use: string) =>
  lines(`import { ${/[A-Z]\w*/.exec(use)?.[0]} } from "${module}";`, use);

describe.each([
  [
    "lucide-react",
    [
      ["<House />", 'name="home" size={24}'],
      ["<HomeIcon size={16} className='mr-2 h-4' />", `name="home" size={16} className='mr-2 h-4'`],
      ["<LucideHouse size={size} />", 'name="home" baseline size={size ?? 24}'],
      [
        '<House color="red" strokeWidth={on ? 3 : 1.5} />',
        'name="home" size={24} stroke="red" strokeWidth={on ? 2.5 : 1.25}',
      ],
      ["<House size={48} absoluteStrokeWidth />", 'name="home" strokeWidth={0.833} size={48}'],
      ['<House fill="gold" />', 'name="home" size={24} inheritPaint fill="gold"'],
      [
        '<House className="fill-current" />',
        'name="home" size={24} inheritPaint className="fill-current"',
      ],
      ["<ArrowLeft />", 'name="back" size={24} mirror={false}'],
      ["<Webhook />", 'name="webhook" size={24} strokeWidth={1.667}'],
    ],
  ],
  [
    "@tabler/icons-react",
    [
      ["<IconBolt stroke={1.5} />", 'name="bolt" size={24} strokeWidth={1.25}'],
      [
        '<IconBoltFilled stroke={1.5} color="red" />',
        'name="bolt" size={24} variant="filled" fill="red"',
      ],
    ],
  ],
  ["@heroicons/react/24/solid", [["<XMarkIcon />", 'name="close" size="auto" variant="filled"']]],
  ["@radix-ui/react-icons", [['<CheckIcon fill="red" />', 'name="check" size={15}']]],
  [
    "@phosphor-icons/react",
    [
      [
        '<HeartIcon weight="fill" alt="Liked" size={20} />',
        'name="heart" variant="filled" title="Liked" size={20}',
      ],
      [
        '<Heart weight={on ? "fill" : "regular"} />',
        'name="heart" baseline variant={on ? "filled" : "regular"}',
      ],
    ],
  ],
  [
    "react-icons/fa",
    [
      ['<FaBeer color="red" />', 'name="beer" baseline style={{ color: "red" }}'],
      [
        '<FaBeer color="red" style={{\n\ttop: 1\n}} />',
        'name="beer" baseline style={{\n\tcolor: "red",\n\ttop: 1\n}}',
      ],
    ],
  ],
])("a glyph of %s that the contract draws", (module, cases) => {
  it.each(cases)("is fixed from %s", (tag, props) => {
    expect(fixed(using(module, tag), plain)).toBe(lines(icons, `<Icon ${props} />`));
  });
});

it("keeps MUI's props on MUI's own wrapper", () => {
  const props = 'sx={{ mr: 1 }} fontSize="small" color="error"';
  const code = lines(
    'import { Chip } from "@mui/material";',
    using("@mui/icons-material", `<Delete ${props} />`),
  );
  expect(fixed(code, plain).trim().split("\n")).toEqual([
    'import { Chip, SvgIcon } from "@mui/material";',
    icons,
    `<SvgIcon component={Icon} name="delete" inheritViewBox baseline ${props} />`,
  ]);
});

it("gives a new name its own line in an import that has one name on each", () => {
  const withImport = (...names) =>
    fixed(
      lines(
        "import {",
        ...names,
        '} from "@mui/material";',
        using("@mui/icons-material", "<Delete />"),
      ),
      plain,
    );
  expect(withImport("  Box,", "  Chip,")).toContain("  Chip,\n  SvgIcon,\n}");
  expect(withImport("  Box, Chip")).toContain("  Box, Chip, SvgIcon\n}");
  expect(withImport("  Chip, // tags")).toContain("  Chip, SvgIcon, // tags\n}");
});

it("hands no component from a Server Component to MUI's wrapper", () => {
  const next = app({
    "package.json": '{ "dependencies": { "next": "16" } }',
    "app/layout.tsx": "",
  });
  const code = using("@mui/icons-material", "<Delete />");
  expect(fixed(code, next)).toContain(
    'const Delete = iconComponent("delete", { wrapper: SvgIcon });',
  );
  expect(fixed(`"use client";\n${code}`, next)).toContain("<SvgIcon component={Icon}");
  expect(messages(using("@mui/icons-material", "use(Delete);"), next)).toEqual([
    expect.stringContaining("A Server Component may hand it"),
  ]);
});

it("turns values and their types into the contract's", () => {
  const code = lines(
    'import { House, type LucideIcon } from "lucide-react";',
    'export type { LucideProps } from "lucide-react";',
    "const items: LucideIcon[] = [House];",
  );
  expect(fixed(code, plain)).toBe(
    lines(
      'import { iconComponent, type IconComponent, type IconComponentProps } from "@icon-contract/icons";',
      "",
      'const House = iconComponent("home", { size: 24, strokeGrid: 24 });',
      "export type LucideProps = IconComponentProps;",
      "const items: IconComponent[] = [House];",
    ),
  );
});

it.each([
  ["lucide-react", "<House><circle /></House>", "It has children"],
  ["lucide-react", '<House className="hover:stroke-1" />', "CSS sets the width of its lines"],
  ["lucide-react", '<House strokeLinecap="square" />', "its strokeLinecap prop"],
  ["@phosphor-icons/react", "<Heart weight={weight} />", "Only run time knows its weight"],
  ["react-icons/fa", "<FaBeer strokeWidth={9} />", "its strokeWidth prop"],
])("leaves %s's %s, and says why", (module, tag, reason) => {
  const code = using(module, tag);
  expect(fixed(code, plain)).toBe(code);
  expect(messages(code, plain)).toEqual([expect.stringContaining(reason)]);
});

describe("what other files say", () => {
  const pair = lines(
    'import { AddFilled, AddRegular, bundleIcon } from "@fluentui/react-icons";',
    "const Add = bundleIcon(AddFilled, AddRegular);",
    "<Radio indicator={<Add />} />;",
  );

  it.each([
    [
      pair,
      "styles.ts",
      "\nexport const on = `input:checked ~ div .${iconFilledClassName}`;",
      "styles.ts:2 styles the halves",
    ],
    [
      using("lucide-react", "<House />"),
      "app.css",
      ".lucide { stroke-width: 1 }",
      "app.css:1 selects Lucide's own class",
    ],
    [
      using("react-icons/fa", "<FaBeer />"),
      "root.jsx",
      'import { IconContext } from "react-icons";',
      "through IconContext",
    ],
    [
      using("@phosphor-icons/react", "use(Heart);"),
      "row.jsx",
      '<item.icon weight="bold" />',
      "row.jsx:1 gives such an icon a weight prop",
    ],
  ])("stops a fix that would change the look: %#", (code, file, text, reason) => {
    const project = app({ [file]: text });
    expect(fixed(code, plain)).not.toBe(code);
    expect(fixed(code, project)).toBe(code);
    expect(messages(code, project)[0]).toContain(reason);
  });

  it("is not mistaken for a selector where it only looks like one", () => {
    const project = app({ "sets.ts": "export const first = sets.lucide; // www.lucide.dev" });
    expect(fixed(using("lucide-react", "<House />"), project)).toContain('<Icon name="home"');
  });

  it.each([
    [
      "@heroicons/react/24/outline",
      "<XMarkIcon />",
      "b.tsx",
      '"*:data-[slot=icon]:size-5"',
      'data-slot="icon"',
    ],
    [
      "@mui/icons-material",
      "<Delete />",
      "b.test.tsx",
      'getByTestId("DeleteIcon")',
      'data-testid="DeleteIcon"',
    ],
  ])("keeps the attribute of %s that they look for", (module, tag, file, text, attribute) => {
    expect(fixed(using(module, tag), app({ [file]: text }))).toContain(attribute);
  });
});

describe("suggestions", () => {
  it("keep two states two pictures", () => {
    const code = lines(
      'import { Star, StarBorder } from "@mui/icons-material";',
      "on ? <Star /> : <StarBorder />;",
    );
    expect(suggested(code, plain)[0]).toContain(
      'on ? <Icon name="favorite" size={24} variant="filled" /> : <Icon name="favorite" size={24} />',
    );
  });

  it("do not offer a name that another picture of the file has, before or after its fix", () => {
    const code = lines(
      'import { LockClosedRegular, LockMultipleRegular } from "@fluentui/react-icons";',
      "on ? <LockClosedRegular /> : <LockMultipleRegular />;",
    );
    expect(suggested(code, plain)).toEqual([]);
    expect(suggested(fixed(code, plain), plain)).toEqual([]);
    expect(
      suggested(using("@fluentui/react-icons", "<LockMultipleRegular />"), plain),
    ).toHaveLength(1);
  });

  it("keep a fill, or are not made", () => {
    expect(suggested(using("lucide-react", '<Star fill="gold" />'), plain)).toEqual([
      lines(icons, '<Icon name="favorite" size={24} variant="filled" fill="gold" />'),
    ]);
    expect(suggested(using("lucide-react", '<Lock className="fill-current" />'), plain)).toEqual(
      [],
    );
  });

  it("know the aliases that older versions of MUI have", () => {
    expect(suggested(using("@mui/icons-material", "<DeleteOutline />"), plain)).toEqual([
      lines(icons, '<Icon name="delete" size={24} />'),
    ]);
  });
});

it("writes nothing that an icons package from before iconComponent lacks", () => {
  const old = app({
    "node_modules/@icon-contract/icons/package.json":
      '{ "exports": { ".": "./index.js", "./contract.json": "./data.json" } }',
  });
  const code = lines(
    'import { AddFilled, AddRegular } from "@fluentui/react-icons";',
    "use(AddFilled, <AddRegular />);",
  );
  expect(fixed(code, old)).toContain('use(AddFilled, <Icon name="add" />);');
  expect(messages(code, old)[0]).toContain("too old for this");
});
