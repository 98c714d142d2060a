import { join } from "node:path";
import { ancestors, findPackage, packageFields } from "@icon-contract/project/find-package";
import { packageManagerOf } from "@icon-contract/project/package-manager";
import { liveSpecifier } from "./live-specifier.js";
import { findWorkspace, isWithin, pathBetween, specifierOf, type Workspace } from "./workspace.js";

/** An app's dependency on the contract at `root`. */
interface Link {
  root: string;
  name: string;
  app: string;
  specifier: string;
  workspace: Workspace | undefined;
}

function linkProblem({ root, name, app, specifier, workspace }: Link): string | undefined {
  const manager = packageManagerOf(app);
  const isMember = workspace?.members.includes(root) ?? false;
  const has = `${join(app, "package.json")} has "${name}": "${specifier}"`;
  const list = manager === "pnpm" ? "the packages of pnpm-workspace.yaml" : '"workspaces"';
  const enlist = `Add "${pathBetween(workspace?.root ?? app, root)}" to ${list}`;
  const mend = (asMember: boolean): string => {
    const write = `"${liveSpecifier(app, root, asMember)}"`;
    const steps = asMember && !isMember ? `${enlist}, write ${write}` : `Write ${write}`;
    return `${steps} in its place, and run \`${manager} install\`.`;
  };

  if (specifier.startsWith("file:") && manager !== "npm") {
    return `${has}, which ${manager} installs as a copy that no build reaches. ${mend(isMember || manager === "bun")}`;
  }
  if (specifier.startsWith("link:") && ["npm", "bun"].includes(manager)) {
    return `${has}, which ${manager} does not read as a folder. ${mend(isMember || manager === "bun")}`;
  }
  if (specifier.startsWith("link:") && workspace && (isMember || !isWithin(app, root))) {
    return `${has}, which hides it from the workspace's tools: a cache can ship old icons, and a pruned or deployed copy lacks them. ${mend(true)}`;
  }
  if (/^(workspace:|\*$)/.test(specifier) && !isMember) {
    return `${has}, but the folder is not a package of the workspace. ${enlist}, and run \`${manager} install\`.`;
  }
  const installed = findPackage(name, app);
  if (installed && installed !== root) {
    return `${has}, but the app gets the copy in ${installed}, which no build reaches. Turn off any setting that copies or injects linked packages, and run \`${manager} install\`.`;
  }
  return undefined;
}

function reactProblem({ root, name, app, workspace }: Link): string | undefined {
  // Plug'n'Play hands a package the React of whichever app imports it.
  if (process.versions.pnp) return undefined;
  const [ours, theirs] = [findPackage("react", root), findPackage("react", app)];
  if (!theirs || ours === theirs) return undefined;
  const manager = packageManagerOf(app);
  const { version } = packageFields(theirs);
  if (!ours) {
    const fix = workspace?.members.includes(root)
      ? `Run \`${manager} install\`.`
      : "Move its folder into the app, or make both packages of one workspace.";
    // Before the first install there is nothing to judge.
    return findPackage(name, app) && `${name} cannot import the React of ${app}. ${fix}`;
  }
  return `${name} gets React ${packageFields(ours).version} from ${ours}, but ${app} has its own copy of ${version}. With two Reacts the page stays blank. Put "react": "${version}" in the devDependencies of ${join(root, "package.json")}, give every app that version, and run \`${manager} install\`.`;
}

/** What would keep the apps that link the contract at `root` from drawing its current icons. */
export function linkWarnings(root: string): string[] {
  const name = String(packageFields(root).name);
  const workspace = findWorkspace(root);
  const apps = new Set([...ancestors(root).slice(1), ...(workspace?.members ?? [])]);
  return [...apps].flatMap((app) => {
    const specifier = specifierOf(name, app);
    // An app may take a published version on purpose.
    if (!specifier || /\.t(ar\.)?gz$/.test(specifier)) return [];
    const isLocal = /^(file:|link:|portal:|workspace:)/.test(specifier);
    const isLinked = findPackage(name, app) === root;
    if (!isLocal && !isLinked && !(workspace && specifier === "*")) return [];
    const link = { root, name, app, specifier, workspace };
    return [linkProblem(link), reactProblem(link)].filter((it) => it !== undefined);
  });
}
