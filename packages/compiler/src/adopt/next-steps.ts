import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { installedVersion } from "@icon-contract/codemod/provider-versions";
import { commandLine, shellWord } from "@icon-contract/project/command-line";
import { findPackage, nearestPackage, packageFields } from "@icon-contract/project/find-package";
import { packageManagerOf } from "@icon-contract/project/package-manager";
import { isDraft, type ArtworkSource, type Contract } from "../model/contract.js";
import { count } from "../messages/count.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { isWithin } from "../project/workspace.js";
import type { Adoption } from "./adoption.js";

const LINT_PACKAGE = "@icon-contract/eslint-plugin";
const LEGACY_RULE =
  'add "@icon-contract" to the plugins of ESLint 8.57 or later, and "@icon-contract/no-direct-import": "error" to its rules';
const ALLOWING_LEFT =
  "The imports that were left fail that check until you move them. To let them pass, use the rule's `allow` option or `icon-audit --max-provider-imports <n>`.";
const SETTINGS_FILE =
  /config.*\.[cm]?[jt]s$|^\.(es|ox)lint(rc|ignore)|^biome\.jsonc?$|^package\.json$/;

interface Outcome extends Pick<Adoption, "package" | "changedFiles" | "left" | "names"> {
  root: string;
  cwd: string;
  /** As they were given. */
  paths: readonly string[];
  /** On a dry run, it lacks the new names. */
  contract: Contract;
  /** The packages whose glyphs were rewritten. */
  providers: ReadonlySet<string>;
  /** Where the new definitions take their artwork from. */
  newSources: readonly ArtworkSource[];
  hasStylesheet: boolean;
}

/** The text of each file of settings in some folders, with its name. */
type Settings = [name: string, text: string][];

function settingsIn(folders: readonly string[]): Settings {
  return [...new Set(folders)].flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && SETTINGS_FILE.test(entry.name))
      .map(({ name }): Settings[number] => [name, readFileSync(join(folder, name), "utf8")]),
  );
}

function lists(project: string, name: string, ...fields: string[]): boolean {
  const manifest = packageFields(project);
  return fields.some((field) => name in Object(manifest[field]));
}

/** The oldest major versions that the bundler plugin installs beside. */
const OLDEST_BUNDLERS = { vite: 5, next: 14 };

function whyNoPlugin(project: string): string | undefined {
  const uses = (name: string): boolean => lists(project, name, "dependencies", "devDependencies");
  if (uses("react-scripts")) return "react-scripts takes no bundler plugin.";
  const tooOld = Object.entries(OLDEST_BUNDLERS).find(
    ([name, oldest]) => uses(name) && parseInt(installedVersion(name, project) ?? "") < oldest,
  );
  return tooOld && `The bundler plugin needs ${tooOld.join(" ")} or later.`;
}

/** What keeps a provider from coming back, unless the project has that. */
function guardStep(settings: Settings): string | false {
  const hasFlatConfig = settings.some(([name]) => name.startsWith("eslint.config"));
  const hasLegacyConfig = settings.some(
    ([name, text]) => name.startsWith(".eslintrc") || text.includes('"eslintConfig"'),
  );
  const hasRule = settings.some(
    ([name, text]) =>
      (/lint(rc|\.config)/.test(name) && /icon-contract(\/|["'])/.test(text)) ||
      /plugin:@icon-contract\/|icon-contract\/no-direct-import/.test(text),
  );
  if (hasRule || settings.some(([, text]) => text.includes("icon-audit --check"))) return false;
  const rule = `turn on the lint rule icon-contract/no-direct-import, from ${LINT_PACKAGE}`;
  const run = "run `icon-audit --check` in CI";
  const audit = `${run}. It comes with ${LINT_PACKAGE}, and needs no ESLint`;
  if (hasFlatConfig) return `To keep providers out, ${rule}.`;
  if (hasLegacyConfig)
    return `To keep providers out, ${LEGACY_RULE}. With an older ESLint, ${audit}.`;
  const hasOtherLinter = settings.some(
    ([name, text]) => /^(biome|\.?oxlint)/.test(name) || /"(@biomejs\/biome|oxlint)"/.test(text),
  );
  return `To keep providers out, ${hasOtherLinter ? audit : `${rule}, or ${run}. That comes with the same package, and needs no ESLint`}.`;
}

/** What a person still has to do, in the order in which to do it. */
export function nextSteps(outcome: Outcome): string[] {
  const { package: name, changedFiles, left, names, root, cwd } = outcome;
  if (changedFiles.length === 0) return [];
  const shown = (path: string): string => relative(cwd, path).replaceAll(sep, "/");
  const folders = new Set(changedFiles.map((file) => dirname(join(cwd, file))));
  const projects = [...new Set([...folders].flatMap((folder) => nearestPackage(folder) ?? []))];
  const settings = settingsIn([...projects, cwd]);
  // Having a package installed says nothing: the manual installs them all in one step.
  const configured = (text: string): boolean =>
    settings.some(([file, content]) => file !== "package.json" && content.includes(text));

  const unlisted = projects
    .filter((it) => !lists(it, name, "dependencies", "devDependencies", "peerDependencies"))
    .map((it) => shown(join(it, "package.json")));
  const isForDevelopment = (provider: string): boolean =>
    [root, ...projects].some((it) => lists(it, provider, "devDependencies")) &&
    !projects.some((it) => lists(it, provider, "dependencies"));
  const unused = [...outcome.providers].filter(
    (it) => !left.some(({ module }) => module.startsWith(it)),
  );
  // Picture names are committed with their drawings, and definitions import theirs.
  const imported = new Set([
    ...outcome.contract.icons.flatMap((it) =>
      it.picture ? [] : (it.regular.source?.package ?? []),
    ),
    ...outcome.newSources.map((it) => it.package),
  ]);
  const isSpare = (it: string): boolean =>
    !imported.has(it) && outcome.contract.icons.some(({ picture }) => picture?.startsWith(it));
  const spare = unused.filter(isSpare);
  const gone = unused.filter((it) => !isSpare(it) && !isForDevelopment(it));
  // A contract inside an app finds the app's packages, and a linked one has no others.
  const providersHome = projects.find((it) => isWithin(it, root)) ?? root;
  const install = `\`${packageManagerOf(cwd)} install\``;
  const noPlugin = projects.map(whyNoPlugin).find(Boolean);
  const generated = [shown(join(root, "dist")), shown(join(root, NAMES_MODULE))];
  const isIgnored = configured(generated[0] ?? "") && configured(NAMES_MODULE);
  const drafts = new Set(
    [
      ...outcome.contract.icons.filter(isDraft),
      ...names.filter(({ status }) => status === "draft"),
    ].map(({ name }) => name),
  ).size;
  const isChosen = names.some(({ status }) => status === "standard");
  const program = commandLine(cwd);
  const code = outcome.paths.map((path) => `--code ${shellWord(path)}`).join(" ");
  const toDo = [
    drafts > 0 && `describe ${count(drafts, "draft")} in ${shown(join(root, "icons"))}`,
    isChosen && "check the standard names, which were chosen by picture",
  ].filter(Boolean);

  const guard = guardStep(settings);

  const steps = [
    unlisted.length > 0 && `Add ${name} to the dependencies in ${unlisted.join(", ")}.`,
    projects.some((it) => !findPackage(name, it)) && `Run ${install}, which links ${name}.`,
    !outcome.hasStylesheet &&
      `Import "${name}/styles.css" once, at the app's entry. Hover, tones and mirroring need it.`,
    `Run your formatter, your type check and your tests.${isIgnored ? "" : ` Have your linter ignore ${generated.join(" and ")}.`}`,
    noPlugin !== undefined &&
      `Import "${name}/eager" at the app's entry, so that these icons draw with the first render. ${noPlugin}`,
    !noPlugin &&
      !configured("@icon-contract/unplugin") &&
      "Add @icon-contract/unplugin to your bundler, so that these icons draw with the first render. Without it, each loads on demand.",
    gone.length > 0 &&
      `Move ${gone.join(", ")} to the devDependencies of ${shown(join(providersHome, "package.json"))}, and run ${install}. Only the contract's build needs ${gone.length > 1 ? "them" : "it"} now.`,
    spare.length > 0 && `Uninstall ${spare.join(", ")}. The contract has the drawings.`,
    guard && (left.length > 0 ? `${guard} ${ALLOWING_LEFT}` : guard),
    toDo.length > 0 &&
      `Run \`${program} describe --out names.csv ${code}\`, and in that sheet ${toDo.join(", and ")}. Apply it with \`${program} describe --from names.csv ${code}\`, which renames their uses too. Then run \`${program} release\`.`,
  ];
  return steps.filter((step) => step !== false);
}
