import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

const FLUENT = "@fluentui/react-icons";

function icon(name: string, glyph: string, more = {}) {
  const source = (style: string) => ({ package: FLUENT, export: glyph + style });
  return {
    name,
    keywords: [],
    filled: true,
    source: { regular: source("Regular"), filled: source("Filled") },
    equivalents: {},
    ...more,
  };
}

/** Small, so that messages stay put as the real contract grows, and with a former name. */
export const contract = {
  formatVersion: 1,
  contractVersion: "2.1.0",
  icons: [
    icon("add", "Add"),
    icon("calendar", "Calendar", {
      filled: false,
      source: {
        regular: { package: FLUENT, export: "CalendarRegular", identical: ["CalendarLtrRegular"] },
      },
    }),
    icon("delete", "Delete", {
      keywords: ["trash"],
      equivalents: {
        [FLUENT]: ["BinRecycle"],
        "lucide-react": ["Trash2"],
        "@mui/icons-material": ["Delete"],
        "@tabler/icons-react": ["IconTrash"],
      },
    }),
    icon("sign-out", "SignOut"),
    icon("volume", "Speaker2"),
  ],
  formerNames: { "log-out": "sign-out" },
};

export type Files = Record<string, string | Buffer>;

/** A project that runs the compiler as this repository does. */
export const iconsScript: Files = {
  "package.json": '{ "packageManager": "pnpm@10.0.0", "scripts": { "icons": "icon-contract" } }',
};

/** An app whose own contract is in `icons`, and which no package manager has linked yet. */
export function teamContract(manifest: unknown = contract): Files {
  return {
    "package.json": '{ "dependencies": { "@acme/icons": "file:icons" } }',
    "package-lock.json": "{}",
    "icons/icon-contract.config.ts": "export default {};",
    "icons/package.json":
      '{ "exports": { "./contract.json": "./dist/contract.json", "./eager/*": "./*" } }',
    "icons/dist/contract.json": JSON.stringify(manifest),
  };
}

export function iconsPackage(name = "@icon-contract/icons", manifest: unknown = contract): Files {
  return {
    [`node_modules/${name}/package.json`]: '{ "exports": { "./contract.json": "./data.json" } }',
    [`node_modules/${name}/data.json`]:
      typeof manifest === "string" ? manifest : JSON.stringify(manifest),
  };
}

export function writeFiles(folder: string, files: Files): void {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
}

const temp = realpathSync(mkdtempSync(join(tmpdir(), "icon-lint-")));
afterAll(() => rmSync(temp, { recursive: true, force: true }));

/** A folder outside the workspace, where nothing is installed but what `files` holds. */
export function createProject(files: Files): string {
  const folder = mkdtempSync(join(temp, "app-"));
  writeFiles(folder, files);
  return folder;
}

/** A contract of picture names, installed under `folder`. */
export function secondContract(folder = ""): Files {
  const picture = (name: string, ...spellings: string[]) => ({
    name,
    spellings,
    picture: "lucide-react",
  });
  const icons = [picture("carrot", "CarrotIcon"), picture("delete")];
  return {
    [`${folder}node_modules/@acme/pictures/package.json`]:
      '{ "exports": { "./contract.json": "./data.json", "./eager/*": "./*" } }',
    [`${folder}node_modules/@acme/pictures/data.json`]: JSON.stringify({
      formatVersion: 1,
      contractVersion: "1.0.0",
      icons,
    }),
  };
}

/** A team's components over `@acme/icons`. */
export const uiLibrary: Files = {
  "ui/index.ts": 'export { Icon } from "@acme/icons"; export * from "./button.js";',
  "ui/button.tsx": `import type { IconName } from "@acme/icons";
    export interface Item { icon: IconName; label?: string }
    export const Button = (props: Item) => null;`,
};
