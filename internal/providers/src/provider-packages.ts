import { isWithin } from "@icon-contract/contracts/icons-package";

/** Whole package names. `@scope/*` stands for every package of a scope. */
export const PROVIDER_PACKAGES: readonly string[] = [
  "@ant-design/icons",
  "@ant-design/icons-svg",
  "@blueprintjs/icons",
  "@carbon/icons",
  "@carbon/icons-react",
  "@chakra-ui/icons",
  "@expo/vector-icons",
  "@fluentui/font-icons-mdl2",
  "@fluentui/react-icons",
  "@fluentui/react-icons-mdl2",
  "@fluentui/svg-icons",
  "@fortawesome/*",
  "@heroicons/react",
  "@hugeicons/*",
  "@icon-park/react",
  "@iconify-icon/*",
  "@iconify-icons/*",
  "@iconify-json/*",
  "@iconify-react/*",
  "@iconify/*",
  "@icons-pack/react-simple-icons",
  "@lucide/*",
  "@material-design-icons/*",
  "@material-symbols/*",
  "@material-ui/icons",
  "@mdi/font",
  "@mdi/js",
  "@mdi/react",
  "@mdi/svg",
  "@mui/icons-material",
  "@patternfly/react-icons",
  "@phosphor-icons/*",
  "@primer/octicons",
  "@primer/octicons-react",
  "@radix-ui/react-icons",
  "@react-icons/*",
  "@remixicon/react",
  "@shopify/polaris-icons",
  "@styled-icons/*",
  "@tabler/icons",
  "@tabler/icons-react",
  "@tabler/icons-webfont",
  "@untitledui/icons",
  "@vscode/codicons",
  "bootstrap-icons",
  "boxicons",
  "feather-icons",
  "font-awesome",
  "grommet-icons",
  "heroicons",
  "hugeicons-react",
  "iconify-icon",
  "iconoir-react",
  "iconsax-react",
  "ionicons",
  "lucide",
  "lucide-react",
  "lucide-react-native",
  "lucide-static",
  "material-icons",
  "material-symbols",
  "phosphor-react",
  "primeicons",
  "react-bootstrap-icons",
  "react-feather",
  "react-icons",
  "react-native-vector-icons",
  "remixicon",
  "simple-icons",
  "styled-icons",
];

/** A package name, a path inside one, or `@scope/*`. */
export const PACKAGE_PATTERN = String.raw`^(@[\w.~-]+/\*|(@[\w.~-]+/)?[\w~][\w.~-]*(/[\w.@-]+)*)$`;

/** Stands in a specifier for a part that is only known at run time. */
export const UNKNOWN_PART = "\0";

export interface ProviderModule {
  package: string;
  /** The package and the path inside it, however the specifier got there. */
  path: string;
}

// What may stand before a package name: a node_modules folder, a registry prefix or a CDN.
const ROUTE =
  /^(.*[/\0])?node_modules\/|^npm:\/?|^https?:\/\/(esm\.sh|esm\.run|unpkg\.com|cdn\.skypack\.dev|cdn\.jsdelivr\.net\/npm)\//s;

function modulePath(specifier: string): string {
  // Webpack's inline loaders end at the last "!".
  const request = specifier.slice(specifier.lastIndexOf("!") + 1).replaceAll("\\", "/");
  return request
    .replace(ROUTE, "")
    .replace(/(?<=.)[?#].*/s, "")
    .replace(/^((?:@[^/]+\/)?[^/@]+)@[^/]*/, "$1");
}

export function matchesPackage(path: string, pattern: string): boolean {
  return pattern.endsWith("/*") ? path.startsWith(pattern.slice(0, -1)) : isWithin(path, pattern);
}

/** The provider that a specifier reaches, if it reaches one of `packages`. */
export function findProvider(
  specifier: string,
  packages: readonly string[],
): ProviderModule | undefined {
  const path = modulePath(specifier).split(UNKNOWN_PART, 1)[0] ?? "";
  if (!packages.some((pattern) => matchesPackage(path, pattern))) return undefined;
  return { package: path.split("/", path.startsWith("@") ? 2 : 1).join("/"), path };
}
