import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { Survey, Surveyor } from "./survey-project.js";

it("sees a file that is added, changed, ignored or removed, at once", () => {
  const root = mkdtempSync(join(tmpdir(), "survey-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "styles/empty"), { recursive: true });
  const surveyor = new Surveyor([root], root);
  const selected = () =>
    surveyor
      .survey()
      .facts("selects")
      .map((it) => it.className);
  const sheet = join(root, "styles/empty/a.css");

  expect(selected()).toEqual([]);
  writeFileSync(sheet, ".lucide {}");
  expect(selected()).toEqual(["lucide"]);
  expect(surveyor.survey()).toBe(surveyor.survey());
  writeFileSync(sheet, ".octicon-x {}");
  expect(selected()).toEqual(["octicon-x"]);
  writeFileSync(join(root, ".gitignore"), "styles");
  expect(selected()).toEqual([]);
  writeFileSync(join(root, ".gitignore"), "");
  expect(selected()).toEqual(["octicon-x"]);
  rmSync(sheet);
  expect(selected()).toEqual([]);
});

it.each([
  [
    "a.css",
    ".bar .hairline { color: red; stroke-width: 0.5 }",
    "width",
    { classNames: ["bar", "hairline"] },
  ],
  ["a.ts", "makeStyles({ thin: { strokeWidth: 1 } })", "width", { classNames: ["thin"] }],
  ["a.tsx", '({ icon: I }) => <I weight="bold" />', "passes", { prop: "weight", value: '"bold"' }],
  ["a.tsx", "<item.icon><circle /></item.icon>", "passes", { prop: "children" }],
  [
    "a.tsx",
    "const given = { stroke: 1 }; const Row = forwardRef((p) => React.cloneElement(p.icon, given));",
    "clones",
    { props: { stroke: "{1}" }, hasUnknownProps: false, subject: "p.icon", owner: "Row" },
  ],
  [
    "a.js",
    'import { cloneElement as clone } from "react"; clone(child, { ...rest });',
    "clones",
    { props: {}, hasUnknownProps: true },
  ],
  ["a.ts", 'icons.find((it) => it.displayName === "House")', "displayName", { line: 1 }],
])("finds in %s `%s` a fact of the kind %s", (file, text, kind, fact) => {
  expect(Survey.ofFile(file, text).facts(kind)).toMatchObject([fact]);
});

it.each([
  ["Button.displayName = Primitive.Root.displayName;", "displayName"],
  ["<p>{user.displayName}</p>", "displayName"],
  ['import { StarIcon } from "@phosphor-icons/react"; <StarIcon weight="bold" />', "passes"],
  ["sets.lucide; // www.lucide.dev", "selects"],
])("does not take `%s` for a fact of the kind %s", (text, kind) => {
  expect(Survey.ofFile("a.tsx", text).facts(kind)).toEqual([]);
});
