import { viteConfig } from "../../tests/support/package-bytes.js";
import { PLUGIN_OPTIONS } from "../contenders.js";
import type { FluentIcon } from "./read-icons.js";
import type { Files } from "./write-files.js";

export const MODULES = 1000;
const PER_ROUTE = 50;
const ICONS_PER_MODULE = 3;
// Adopted apps do not only have tags: some modules pass a component on, or choose between two.
const VALUE_EVERY = 4;
const BRANCH_EVERY = 4;

/** How many icons the first route shows. */
export const FIRST_SCREEN = PER_ROUTE * ICONS_PER_MODULE;

/** How an app writes an icon: as a tag, as one of two by a condition, or as a component to pass on. */
interface Dialect {
  imports(icons: FluentIcon[], hasValue: boolean): string;
  element(icon: FluentIcon): string;
  value(icon: FluentIcon): string;
}

function provider(from: string, component: (icon: FluentIcon) => string): Dialect {
  return {
    imports: (icons) =>
      `import { ${[...new Set(icons.map(component))].join(", ")} } from "${from}";`,
    element: (icon) => `<${component(icon)} className="size-4" />`,
    value: component,
  };
}

function lucideComponent({ lucideName = "" }: FluentIcon): string {
  return `${lucideName.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())}Icon`;
}

const DIALECTS = {
  pack: {
    imports: (_, hasValue) =>
      `import { Icon${hasValue ? ", iconComponent" : ""} } from "@icon-contract/icons";`,
    element: ({ name }) => `<Icon name="${name}" className="size-4" />`,
    value: ({ name }) => `iconComponent("${name}")`,
  },
  lucide: provider("lucide-react", lucideComponent),
  fluent: provider("@fluentui/react-icons", ({ component }) => component),
} satisfies Record<string, Dialect>;

export type AppKind = keyof typeof DIALECTS;

function panel(at: number, icons: FluentIcon[], { imports, element, value }: Dialect): string {
  const [first, second] = icons;
  const table = first && at % VALUE_EVERY === 0 ? `const entry = { icon: ${value(first)} };` : "";
  const drawn = (icon: FluentIcon): string => {
    if (table && icon === first) return '<entry.icon className="size-4" />';
    const isBranch = first && icon === second && at % BRANCH_EVERY === 1;
    return isBranch ? `{chosen ? ${element(first)} : ${element(icon)}}` : element(icon);
  };
  const buttons = icons.map(
    (icon) =>
      `      <button onClick={() => choose("${icon.name}")}>${drawn(icon)} ${icon.name}</button>`,
  );
  return `${imports(icons, table !== "")}
import { useMemo, useState } from "react";
${table}
interface Props {
  title: string;
  rows?: { id: number; label: string }[];
}

export function Panel${at}({ title, rows = [] }: Props) {
  const [chosen, choose] = useState<string>();
  const shown = useMemo(() => rows.filter(({ label }) => label !== chosen), [rows, chosen]);
  return (
    <section className="panel-${at}" aria-label={title}>
      <h2>{title}</h2>
${buttons.join("\n")}
      <ul>{shown.map(({ id, label }) => <li key={id}>{label}</li>)}</ul>
    </section>
  );
}
`;
}

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

function route(at: number): string {
  const panels = range(PER_ROUTE).map((each) => at * PER_ROUTE + each);
  return `${panels.map((each) => `import { Panel${each} } from "./panel-${each}.tsx";`).join("\n")}
export const page = <main>${panels.map((each) => `<Panel${each} title="${each}" />`).join("")}</main>;
`;
}

/** An app of lazy routes, in which every module shows three icons. */
export function largeApp(kind: AppKind, pool: FluentIcon[]): Files {
  const usable = pool.filter(({ lucideName }) => lucideName);
  const iconsOf = (at: number): FluentIcon[] =>
    range(ICONS_PER_MODULE).flatMap((slot) => usable[(at * 7 + slot * 61) % usable.length] ?? []);
  const routes = range(MODULES / PER_ROUTE);
  return {
    "index.html":
      '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./main.js"></script>',
    "main.js": `import { createRoot } from "react-dom/client";
const routes = [${routes.map((at) => `() => import("./route-${at}.tsx")`).join(", ")}];
const { page } = await routes[Number(location.hash.slice(1))]();
createRoot(document.getElementById("root")).render(page);
`,
    "vite.config.js": kind === "pack" ? viteConfig(PLUGIN_OPTIONS.pack) : "export default {};\n",
    ...Object.fromEntries([
      ...routes.map((at) => [`route-${at}.tsx`, route(at)]),
      ...range(MODULES).map((at) => [`panel-${at}.tsx`, panel(at, iconsOf(at), DIALECTS[kind])]),
    ]),
  };
}
