import { resolve } from "node:path";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { ancestors, findPackage, packageFields } from "@icon-contract/project/find-package";
import { packageManagerOf, usesModernYarn } from "@icon-contract/project/package-manager";
import { liveSpecifier } from "./live-specifier.js";
import { findWorkspace, isWithin, pathBetween, specifierOf, type Workspace } from "./workspace.js";

const COMPILER_PACKAGE = "@icon-contract/compiler";

/** How a new contract at `root` is to reach the app. */
export interface LinkPlan {
  app: string;
  root: string;
  /** The workspace that the contract will be a package of. */
  workspace: Workspace | undefined;
  /** The folder that is installed and shipped as one: the workspace's root, or the app. */
  project: string;
}

export function planLink(app: string, root: string): LinkPlan {
  const found = findWorkspace(app);
  const isShared =
    found && [found.root, ...found.members].includes(app) && isWithin(found.root, root);
  // Bun copies a `file:` folder and has no other link by path, so a single app becomes a workspace.
  const own = packageManagerOf(app) === "bun" ? { root: app, members: [] } : undefined;
  const workspace = isShared ? found : own;
  return { app, root, workspace, project: workspace?.root ?? app };
}

/** The nearest package, from `folder` upwards, that depends on `name`. */
function dependentOn(name: string, folder: string): string | undefined {
  return ancestors(folder).find((it) => specifierOf(name, it) !== undefined);
}

/** The path that a specifier in the package.json of `folder` names, if it names one. */
export function localPath(specifier: string, folder: string): string | undefined {
  const path = /^(?:file:|link:|portal:|(?=\.\.?\/))(.+)/.exec(specifier)?.[1];
  return path && resolve(folder, path);
}

function memberNamed(name: string, { workspace }: LinkPlan): string | undefined {
  return workspace?.members.find((it) => packageFields(it).name === name);
}

function specifierFor(name: string, plan: LinkPlan): string | undefined {
  const { app, root } = plan;
  const member = memberNamed(name, plan);
  if (member) return liveSpecifier(root, member, true);
  const dependent = dependentOn(name, app);
  // A folder finds the packages of those above it, except under Plug'n'Play.
  if (!dependent || (isWithin(dependent, root) && !usesModernYarn(app))) return undefined;
  const specifier = specifierOf(name, dependent) ?? "";
  const path = localPath(specifier, dependent);
  if (!path) return specifier;
  return `${/^(link|portal):/.exec(specifier)?.[0] ?? "file:"}${pathBetween(root, path)}`;
}

/** What a contract needs to be built as a package of a workspace, taken from where the app has it. */
export function buildDependencies(plan: LinkPlan, parent?: string): Record<string, string> {
  if (!plan.workspace) return {};
  const names = [COMPILER_PACKAGE, STANDARD_PACKAGE, ...(parent ? [parent] : [])].sort();
  return Object.fromEntries(
    names.flatMap((name) => {
      const specifier = specifierFor(name, plan);
      return specifier ? [[name, specifier]] : [];
    }),
  );
}

/** Where the contract will find a package once it has been installed. */
export function findPlanned(name: string, plan: LinkPlan): string | undefined {
  return plan.workspace && (memberNamed(name, plan) ?? findPackage(name, plan.app));
}
