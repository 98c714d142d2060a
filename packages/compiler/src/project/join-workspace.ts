import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageManagerOf } from "@icon-contract/project/package-manager";
import { escapePath } from "tinyglobby";
import { parseDocument } from "yaml";
import { updatePackageJson } from "../files/package-json.js";
import { readText } from "../files/read-text.js";
import type { Transaction } from "../files/transaction.js";
import { ContractError } from "../messages/contract-error.js";
import { appendLines } from "./append-lines.js";
import type { LinkPlan } from "./plan-link.js";
import { findWorkspace, pathBetween, PNPM_WORKSPACE } from "./workspace.js";

function listForPnpm(project: string, pattern: string, transaction: Transaction): void {
  const file = join(project, PNPM_WORKSPACE);
  const text = readText(file);
  const document = parseDocument(text);
  document.addIn(["packages"], pattern);
  const yaml = document.toString({ flowCollectionPadding: false, lineWidth: 0 });
  transaction.write(file, text.includes("\r\n") ? yaml.replaceAll("\n", "\r\n") : yaml);
}

// Bun lays a workspace out more strictly than a single app, which could break the app's imports.
function keepBunHoisting(project: string, transaction: Transaction): void {
  const file = join(project, "bunfig.toml");
  const text = existsSync(file) ? readText(file) : "";
  const setting = 'linker = "hoisted"';
  if (/^\s*(install\.)?linker\s*=/m.test(text)) return;
  const table = /^\[install\][^\r\n]*(\r?\n)/m;
  if (table.test(text)) transaction.write(file, text.replace(table, `$&${setting}$1`));
  else appendLines(file, ["[install]", setting], transaction);
}

/** Makes the contract, whose package.json has been written, a package of its workspace. */
export function joinWorkspace(
  { root, project, workspace }: LinkPlan,
  transaction: Transaction,
): void {
  const isMember = (): boolean => findWorkspace(project)?.members.includes(root) ?? false;
  if (!workspace || isMember()) return;

  const pattern = escapePath(pathBetween(project, root));
  const manager = packageManagerOf(project);
  if (manager === "pnpm") listForPnpm(project, pattern, transaction);
  else {
    updatePackageJson(project, transaction, ({ workspaces = [] }) => {
      if (Array.isArray(workspaces)) {
        if (manager === "bun" && workspaces.length === 0) keepBunHoisting(project, transaction);
        return { workspaces: [...workspaces, pattern] };
      }
      const { packages = [], ...rest } = Object(workspaces);
      return { workspaces: { packages: [...packages, pattern], ...rest } };
    });
  }
  if (!isMember()) {
    throw new ContractError(`The workspace in ${project} excludes ${root}. Choose another folder.`);
  }
}
