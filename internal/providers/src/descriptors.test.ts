import { describe, expect, it } from "vitest";
import { emulatedBy, emulateSetting } from "./component-traits.js";
import { glyphAt, PROVIDERS } from "./descriptors.js";

const glyph = (module, exportName) => glyphAt({ module, exportName });

describe("an export's name", () => {
  it.each([
    ["@fluentui/react-icons", "Speaker224Filled", { stem: "Speaker2", drawnFor: 24, size: 24 }],
    ["@fluentui/react-icons", "TextBoldRegular_de", { stem: "TextBold", qualifier: "de" }],
    ["@heroicons/react/20/solid", "BellIcon", { variant: "filled", drawnFor: 20, size: "auto" }],
    ["@primer/octicons-react", "HeartFillIcon", { stem: "Heart", variant: "filled", size: 16 }],
    ["react-icons/hi2", "HiCommandLine", { stem: "CommandLine", stroke: undefined }],
    ["react-icons/hi2", "HiOutlineCommandLine", { stem: "CommandLine", stroke: { width: 1.5 } }],
    ["react-icons/ri", "RiHomeLine", { stem: "Home", variant: "regular" }],
    ["react-icons/io", "IoMdStarOutline", { stem: "Star", variant: "regular" }],
    ["react-icons/io", "IoIosStar", { stem: "Star", variant: "filled" }],
    ["react-icons/si", "SiX", { isLogo: true }],
    ["react-icons/tb", "TbX", { isLogo: false }],
  ])("in %s says of %s: %j", (module, name, facts) => {
    expect(glyph(module, name)).toMatchObject(facts);
  });

  it.each([
    ["@fluentui/react-icons", "Add16Regular", "@fluentui/react-icons", "AddFilled", true],
    ["@fluentui/react-icons", "AddRegular", "@fluentui/react-icons", "AddColor", false],
    ["@heroicons/react/24/outline", "BellIcon", "@heroicons/react/16/solid", "BellIcon", true],
    ["@heroicons/react/24/outline", "BellIcon", "@heroicons/react/outline", "BellIcon", false],
    ["react-icons/fa", "FaStar", "react-icons/fa6", "FaStar", false],
  ])("tells whether %s's %s shares a name with %s's %s", (a, first, b, second, isShared) => {
    expect(glyph(a, first).family === glyph(b, second).family).toBe(isShared);
  });
});

it.each([
  ["lucide-react", "0.263.1", "lucide-react"],
  ["@tabler/icons-react", "2.47.0", "@tabler/icons-react@2"],
  ["@tabler/icons-react", "3.1.0", "@tabler/icons-react"],
  ["phosphor-react", "1.4.1", "phosphor-react@1"],
  ["@mui/icons-material", "9.0.0", undefined],
])("emulates %s %s as %s", (name, version, setting) => {
  expect(emulateSetting(name, version)).toBe(setting);
  expect(emulatedBy(setting)?.provider.packages.includes(name)).toBe(setting && true);
});

it.each(PROVIDERS)("gives $title's prop rules as data that the compiler can copy", (provider) => {
  for (const { props, solidProps = {} } of [provider, ...(provider.older ?? [])].map(
    (it) => it.component,
  )) {
    expect(JSON.parse(JSON.stringify([props, solidProps]))).toStrictEqual([props, solidProps]);
  }
});
