import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { createNameFinder } from "./find-names.js";
import { linkedNodes, parseSource } from "./parse-source.js";
import { respell } from "./respell.js";

const HEAD =
  'import { Icon, isIconName, parseIconName, type IconName, type IconProps } from "@acme/icons";';

const root = realpathSync(mkdtempSync(join(tmpdir(), "icon-names-")));
afterAll(() => rmSync(root, { recursive: true }));

function write(files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), typeof text === "string" ? text : JSON.stringify(text));
  }
}

write({
  "app/tsconfig.json": '{ // a comment\n "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  "app/src/nav.ts": `${HEAD} export interface Item { id: string; icon?: IconName; items?: Item[] }`,
  "app/src/chip.jsx": `import { Icon } from "@acme/icons";
    export default function Chip({ icon, label }) { return icon && <Icon name={icon} />; }`,
  "app/src/loop-a.ts":
    'export * from "./loop-b"; export type A = B; import type { B } from "./loop-b";',
  "app/src/loop-b.ts":
    'export * from "./loop-a"; export type B = A; import type { A } from "./loop-a";',
  "app/src/broken.tsx": "export const Broken = (",
  "ui/package.json": { name: "@acme/ui", exports: "./dist/index.js" },
  "ui/src/index.ts": `export * from "./button.js"; export * as Parts from "./button.js";
    export { Icon, Icon as Glyph, preload, type IconName as Name } from "@acme/icons";`,
  "ui/src/button.tsx": `${HEAD} import { forwardRef } from "react";
    interface Base { icon?: IconName } export interface Props extends Base { kind: string }
    export const Button = forwardRef<HTMLElement, Props>((props, ref) => null);
    export function Menu() {} Menu.Item = (props: Props) => null;`,
  "node_modules/kit/package.json": {
    types: "index.d.ts",
    peerDependencies: { "@acme/icons": "*" },
  },
  "node_modules/kit/index.d.ts": `import * as react from "react";
    type Props = { icon: import("@acme/icons").IconName };
    declare const Tag: react.ForwardRefExoticComponent<Omit<Props, "ref"> & react.RefAttributes<1>>;
    declare function toast(text: string, options?: Props): void;
    export { Tag as Badge, toast };`,
  "node_modules/other/package.json": { types: "index.d.ts" },
  "node_modules/other/index.d.ts":
    "export declare const Button: (props: { icon: string }) => null;",
  "node_modules/@acme/.keep": "",
});
symlinkSync(join(root, "ui"), join(root, "node_modules/@acme/ui"), "junction");

function find(code, nameProps?) {
  const path = join(root, "app/src/page.tsx");
  const parsed = parseSource(path, code);
  expect(parsed.errors).toEqual([]);
  const finder = createNameFinder({ name: "@acme/icons", nameProps });
  return finder({ path, nodes: linkedNodes(parsed) }).filter(({ text }) => text !== undefined);
}

const names = (code, nameProps?) => find(code, nameProps).map(({ text }) => text);

describe("finds a name, and no other string, in", () => {
  it.each([
    ["a constant", 'const a: IconName | undefined = on ? "bell" : undefined, b = "no";'],
    ["a list", 'const a: readonly IconName[] = ["bell"];'],
    ["a set", 'const a = new Set<IconName>(["bell"]);'],
    ["a record's value", 'const a: Record<string, IconName> = { "no": "bell" };'],
    ["a record's key", 'const a: Partial<Record<IconName, string>> = { bell: "no" };'],
    [
      "objects",
      'const a = [{ icon: "bell", id: "no" }] satisfies { icon: IconName; id: string }[];',
    ],
    ["a tuple", 'const a: [string, IconName][] = [["no", "bell"]];'],
    [
      "a generic",
      'type Box<T> = { it: T }; const a: Box<IconName> = { it: "bell" }, b: Box<string> = { it: "no" };',
    ],
    ["an indexed type", 'const a: IconProps["name"] = "bell", b: IconProps["title"] = "no";'],
    ["a default", 'function A({ icon = "bell", id = "no" }: { icon?: IconName; id?: string }) {}'],
    ["a default under FC", 'const A: React.FC<{ icon?: IconName }> = ({ icon = "bell" }) => null;'],
    ["a result", 'function a(): IconName { b(() => "no"); return "bell"; }'],
    ["an argument", 'function a(id: string, icon: IconName) {} a("no", "bell");'],
    ["state", 'const [a, set] = useState<IconName>(); set("bell"); useState("no");'],
    ["an assignment", 'let a: IconName; a = "bell";'],
    ["a comparison", '(a: IconName, b: string) => a === "bell" || b === "no";'],
    ["a case", '(a: { icon: IconName }) => { switch (a.icon) { case "bell": } };'],
    [
      "a class's props",
      'class A extends Component<{ icon: IconName }> {} <A icon="bell" id="no" />;',
    ],
    ["Icon's own props", 'const A = (p: ComponentProps<typeof Icon>) => null; <A name="bell" />;'],
    ["a spread", 'const A = ({ id, ...rest }) => <Icon {...rest} />; <A name="bell" id="no" />;'],
    [
      "untyped rows",
      '[{ icon: "bell", id: "no" }].map((it) => <Icon name={it.icon} id={it.id} />);',
    ],
    ["an untyped result", 'function pick() { return "bell"; } <Icon name={pick()} />;'],
    ["styled(Icon)", 'const A = styled(Icon)`color: red`; <A name="bell" />;'],
  ])("%s", (_, code) => {
    expect(names(HEAD + code)).toEqual(["bell"]);
  });

  it.each([
    [
      "a type behind a path alias",
      'import type { Item } from "@/nav"; const a: Item[] = [{ id: "no", items: [{ id: "no", icon: "bell" }] }];',
    ],
    ["a component without types", 'import Chip from "./chip"; <Chip icon="bell" label="no" />;'],
    [
      "an unbuilt workspace package",
      'import { Button } from "@acme/ui"; <Button icon="bell" kind="no" />;',
    ],
    ["a member", 'import { Menu } from "@acme/ui"; <Menu.Item icon="bell" />;'],
    ["namespaces", 'import * as UI from "@acme/ui"; <UI.Parts.Button icon="bell" />;'],
    ["a re-exported Icon", 'import { Glyph } from "@acme/ui"; <Glyph name="bell" title="no" />;'],
    ["a re-exported preload", 'import { preload } from "@acme/ui"; preload(["bell"]);'],
    ["a re-exported type", 'import type { Name } from "@acme/ui"; const a: Name = "bell";'],
    ["a library's declarations", 'import { Badge } from "kit"; <Badge icon="bell" />;'],
    ["a library's function", 'import { toast } from "kit"; toast("no", { icon: "bell" });'],
    ["compiled JSX", 'const ui = require("@acme/ui"); (0, r.jsx)(ui.Button, { icon: "bell" });'],
  ])("%s", (_, code) => {
    expect(names(code)).toEqual(["bell"]);
  });
});

it.each([
  ["another library's prop", 'import { Button } from "other"; <Button icon="bell" />;'],
  [
    "a hidden component",
    'import { Button } from "@acme/ui"; ({ Button }) => <Button icon="bell" />;',
  ],
  ["a type of the same name", 'type IconName = string; const a: IconName = "bell";'],
  [
    "an omitted prop",
    'import type { Props } from "@acme/ui"; const a: Omit<Props, "icon"> = { icon: "bell" };',
  ],
  [
    "modules in a circle",
    'import { A, C } from "./loop-a"; const a: A = "bell"; <C icon="bell" />;',
  ],
  ["a file that does not parse", 'import { Broken } from "./broken"; <Broken icon="bell" />;'],
  ["a missing file", 'import { Gone } from "./gone"; <Gone icon="bell" />;'],
  ["a function that feeds itself", 'function f(a) { return f([a, { a }]); } f("bell");'],
])("finds nothing behind %s", (_, code) => {
  expect(names(code)).toEqual([]);
});

it.each([
  ['const a: IconName = "bell"; track(a); <Icon name={a} />;', false, false],
  ['const a: IconName | "none" = "none";', true, false],
  ['const a: IconName | (string & {}) = "bell";', true, false],
  ['const A = ({ icon }) => <Icon name={parseIconName(icon)} />; <A icon="bell" />;', true, false],
  ['const A = ({ it }) => (isIconName(it) ? <Icon name={it} /> : it); <A it="🔔" />;', true, true],
  ['const a = "bell"; <Icon name={a} />;', false, false],
  ['const a = "bell"; track(a); <Icon name={a} />;', false, true],
])("tells whether other strings fit, and whether others read it: %s", (code, isLoose, isShared) => {
  expect(find(HEAD + code)).toMatchObject([{ isLoose, isShared }]);
});

it.each([
  [{ Button: ["icon"] }, '<B icon="bell" id="no" />', ["bell"]],
  [{ "other#Button": ["icon"] }, '<B icon="bell" />', ["bell"]],
  [{ "@acme/ui#Button": ["icon"] }, '<B icon="bell" />', []],
  [{ "other#Button.Group": ["items.icon"] }, '<B.Group items={[{ icon: "bell" }]} />', ["bell"]],
])("takes the config's word: %j", (nameProps, tag, expected) => {
  expect(names(`import { Button as B } from "other"; ${tag};`, nameProps)).toEqual(expected);
});

it("sees a change to an imported file", () => {
  const code = 'import { Late } from "./late"; <Late icon="bell" />;';
  write({ "app/src/late.tsx": "export const Late = (props: { icon: string }) => null;" });
  expect(names(code)).toEqual([]);
  write({ "app/src/late.tsx": `${HEAD} export const Late = (props: { icon: IconName }) => null;` });
  expect(names(code)).toEqual(["bell"]);
});

it.each([
  ["<Icon name='bell' />;", "<Icon name='alarm-on' />;"],
  ['import "@acme/icons/eager/bell";', 'import "@acme/icons/eager/alarm-on";'],
  [
    "const a: Record<IconName, 1> = { bell };",
    'const a: Record<IconName, 1> = { "alarm-on": bell };',
  ],
])("respells %s", (before, after) => {
  const code = HEAD + before;
  const { range, text } = respell(find(code)[0], code, "alarm-on");
  expect(code.slice(0, range[0]) + text + code.slice(range[1])).toBe(HEAD + after);
});
