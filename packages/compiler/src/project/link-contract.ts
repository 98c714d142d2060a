import { existsSync } from "node:fs";
import { join, sep } from "node:path";
import { isContractFolder } from "@icon-contract/contracts/find-contracts";
import { findPackage } from "@icon-contract/project/find-package";
import { parse } from "jsonc-parser";
import { updatePackageJson } from "../files/package-json.js";
import { readText } from "../files/read-text.js";
import type { Transaction } from "../files/transaction.js";
import type { Contract } from "../model/contract.js";
import { withBuild } from "./app-scripts.js";
import { joinWorkspace } from "./join-workspace.js";
import { liveSpecifier } from "./live-specifier.js";
import { findPlanned, type LinkPlan } from "./plan-link.js";
import { isWithin } from "./workspace.js";

/** Has Turborepo cache the contract's own output, and gives advice where an app's cache would miss it. */
async function tellTurborepo({ project }: LinkPlan, transaction: Transaction): Promise<string[]> {
  const file = ["turbo.json", "turbo.jsonc"].map((it) => join(project, it)).find(existsSync);
  if (!file) return [];
  const config = Object(parse(readText(file)));
  // Turborepo 1 has its tasks under another key.
  const key = "pipeline" in config ? "pipeline" : "tasks";
  const build: unknown = Object(config[key]).build;
  if (!build) return [];
  const own = { extends: ["//"], [key]: { build: { outputs: ["dist/**"] } } };
  await transaction.writeFormatted("turbo.json", JSON.stringify(own, null, 2));
  if (Object(build).dependsOn?.includes("^build")) return [];
  return [
    `A cached build would keep old icons. In ${file}, give the build task:\n  "dependsOn": ["^build"]`,
  ];
}

/** The folders of those `parents` that a clone of the project has to build, in the order to do so. */
function sourcesOf(parents: readonly string[], plan: LinkPlan): string[] {
  return parents
    .flatMap((name) => findPlanned(name, plan) ?? findPackage(name, plan.root) ?? [])
    .filter((it) => isWithin(plan.project, it) && !it.split(sep).includes("node_modules"))
    .filter(isContractFolder)
    .toReversed();
}

/**
 * Makes the contract a dependency of the app, which builds it on install and before its scripts.
 * Gives advice on what it cannot do.
 */
export async function linkContract(
  plan: LinkPlan,
  { name, parents }: Contract,
  transaction: Transaction,
): Promise<string[]> {
  const { app, root, workspace } = plan;
  joinWorkspace(plan, transaction);
  updatePackageJson(app, transaction, ({ dependencies, scripts }) => {
    const specifier = liveSpecifier(app, root, workspace !== undefined);
    const entries = Object.entries({ ...Object(dependencies), [name]: specifier });
    return {
      scripts: withBuild(Object(scripts), {
        app,
        roots: [...sourcesOf(parents, plan), root],
        name,
      }),
      dependencies: Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, "en"))),
    };
  });
  return workspace ? tellTurborepo(plan, transaction) : [];
}
