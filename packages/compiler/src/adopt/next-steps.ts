import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { commandLine } from "@icon-contract/project/command-line";
import { findPackage, nearestPackage, packageFields } from "@icon-contract/project/find-package";
import { packageManagerOf } from "@icon-contract/project/package-manager";
import { isDraft, type Contract } from "../model/contract.js";
import { count } from "../messages/count.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import type { Adoption } from "./adoption.js";

interface Outcome extends Pick<Adoption, "package" | "changedFiles" | "left" | "names"> {
  root: string;
  cwd: string;
  /** On a dry run, it lacks the new names. */
  contract: Contract;
  /** The packages whose glyphs were rewritten. */
  providers: ReadonlySet<string>;
  hasStylesheet: boolean;
}

function lists(project: string, name: string): boolean {
  const { dependencies, devDependencies, peerDependencies } = packageFields(project);
  return [dependencies, devDependencies, peerDependencies].some((it) => name in Object(it));
}

// Having it installed says nothing: the manual installs all the packages in one step.
function usesPlugin(project: string): boolean {
  return readdirSync(project, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /config.*\.[cm]?[jt]s$/.test(entry.name))
    .some(({ name }) => readFileSync(join(project, name)).includes("@icon-contract/unplugin"));
}

/** What a person still has to do, in the order in which to do it. */
export function nextSteps(outcome: Outcome): string[] {
  const { package: name, changedFiles, left, names, root, cwd } = outcome;
  if (changedFiles.length === 0) return [];
  const shown = (path: string): string => relative(cwd, path).replaceAll(sep, "/");
  const folders = new Set(changedFiles.map((file) => dirname(join(cwd, file))));
  const projects = [...new Set([...folders].flatMap((folder) => nearestPackage(folder) ?? []))];
  const unlisted = projects
    .filter((it) => !lists(it, name))
    .map((it) => shown(join(it, "package.json")));
  const gone = [...outcome.providers].filter(
    (it) => !left.some(({ module }) => module.startsWith(it)),
  );
  const drafts = new Set(
    [
      ...outcome.contract.icons.filter(isDraft),
      ...names.filter(({ status }) => status === "draft"),
    ].map(({ name }) => name),
  ).size;
  const program = commandLine(cwd);

  const steps = [
    unlisted.length > 0 && `Add ${name} to the dependencies in ${unlisted.join(", ")}.`,
    projects.some((it) => !findPackage(name, it)) &&
      `Run \`${packageManagerOf(cwd)} install\`, which links ${name}.`,
    !outcome.hasStylesheet &&
      `Import "${name}/styles.css" once, at the app's entry. Hover, tones and mirroring need it. It also stops a flex row from squeezing an icon.`,
    `Run your formatter, your type check and your tests. Have your linter ignore ${shown(join(root, "dist"))} and ${shown(join(root, NAMES_MODULE))}.`,
    !projects.some(usesPlugin) &&
      "Add @icon-contract/unplugin to your bundler, so that these icons draw with the first render. Without it, each loads on demand.",
    gone.length > 0 &&
      `Move ${gone.join(", ")} to the devDependencies of ${shown(join(root, "package.json"))}, or of the app if the contract is only linked. Only the contract's build needs ${gone.length > 1 ? "them" : "it"} now.`,
    drafts > 0 &&
      `Write the meaning of ${count(drafts, "draft")} in ${shown(join(root, "icons"))}. \`${program} rename\` gives one a better name, and your type check then finds its uses. Then run \`${program} release\`.`,
  ];
  return steps.filter((step) => step !== false);
}
