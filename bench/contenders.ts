/** Each id is a file in `project/contenders`. */
export const LABELS = {
  none: "No icons",
  contract: "icon-contract",
  literals: "icon-contract, literal names",
  pack: "icon-contract, pack",
  endpoint: "icon-contract, endpoint",
  "eager-menu": "icon-contract, `eager/<name>`",
  "eager-all": "icon-contract, `eager`",
  "bare-import": "Bare `import()` of our modules",
  "import-and-render": "Bare `import()`, and one inline render",
  inline: "Inline `<svg>`",
  "fluent-registry": "Static Fluent registry",
  "fluent-lazy": "`React.lazy` over Fluent",
  lucide: "Lucide `DynamicIcon`",
  iconify: "Iconify, batched",
  "server-rendered": "icon-contract, server-rendered",
} as const;

export type Contender = keyof typeof LABELS;

/** The ways to draw icons that are compared in every table. */
export const PEERS = [
  "contract",
  "inline",
  "fluent-registry",
  "fluent-lazy",
  "lucide",
  "iconify",
] as const satisfies Contender[];

/** Every page that Vite builds. The server-rendered page is a copy of `contract`'s. */
export const BUILT = [
  ...PEERS,
  "none",
  "literals",
  "pack",
  "endpoint",
  "eager-menu",
  "eager-all",
  "bare-import",
  "import-and-render",
] as const;

export const ENDPOINT = "/icons";

/** The options of each page that is built with our plugin. */
export const PLUGIN_OPTIONS = {
  literals: {},
  pack: { delivery: "pack" },
  endpoint: { delivery: { endpoint: ENDPOINT } },
} satisfies Partial<Record<Contender, object>>;

export const MENU_SIZE = 30;
export const LIST_SIZE = 100;
