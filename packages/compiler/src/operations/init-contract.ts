import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import {
  borrowingPackages,
  nearestPackage,
  packageFields,
} from "@icon-contract/project/find-package";
import validatePackageName from "validate-npm-package-name";
import { FIRST_SCRIPTS } from "../build/contract-scripts.js";
import { writePackage } from "../build/write-package.js";
import { compileContract } from "../compile/compile-contract.js";
import type { Contract } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { transact, type Transaction } from "../files/transaction.js";
import type { Progress } from "../messages/progress.js";
import { ignoreOutput } from "../project/ignore-output.js";
import { linkContract } from "../project/link-contract.js";
import { pipelineAdvice } from "../project/pipeline-advice.js";
import { buildDependencies, findPlanned, planLink, type LinkPlan } from "../project/plan-link.js";
import { protectTarballs } from "../project/protect-tarballs.js";
import { isWithin } from "../project/workspace.js";
import { RELEASED_PICTURES_FILE } from "../snapshot/released-pictures.js";
import { LOCK_FILE, recover, withLock } from "../files/lock.js";
import { readPackageJson } from "../files/package-json.js";
import { configSource } from "../compile/read-config.js";

export interface NewContract {
  /** From `cwd`. */
  folder: string;
  name: string;
  empty: boolean;
  /** The contract package that it starts from, in place of the standard one. */
  parent?: string | undefined;
}

export interface Created {
  root: string;
  /** The folder of the package.json that now depends on it. */
  app: string;
  contract: Contract;
  /** The project's files that were written, outside the contract. */
  changedFiles: string[];
  /** Paragraphs on what is left for the team to change, each with its lines. */
  advice: string[];
}

function requireUsableName(name: string, { app, workspace }: LinkPlan): void {
  const { validForNewPackages, errors = [], warnings = [] } = validatePackageName(name);
  const quoted = JSON.stringify(name);
  if (!validForNewPackages) {
    const causes = [...errors, ...warnings].join("; ");
    throw new ContractError(
      `${quoted} is not a valid package name: ${causes}. An example is @acme/icons.`,
    );
  }
  const fields = readPackageJson(app);
  const lists = [fields.dependencies, fields.devDependencies, fields.peerDependencies];
  const isUsed = fields.name === name || lists.some((list) => Object.hasOwn(Object(list), name));
  const user = isUsed ? app : workspace?.members.find((it) => packageFields(it).name === name);
  if (user || name.startsWith("@icon-contract/")) {
    const owner = user ? join(user, "package.json") : "icon-contract";
    throw new ContractError(`${owner} already uses the name ${quoted}. Choose another.`);
  }
}

function requireEmptyFolder(root: string, app: string): void {
  if (relative(app, root).split(sep).includes("node_modules")) {
    throw new ContractError(
      `${root} is in node_modules, which an install may delete. Choose another folder.`,
    );
  }
  const stats = statSync(root, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) throw new ContractError(`${root} is a file, not a folder.`);
  const litter = [".DS_Store", "Thumbs.db", ".git", ".gitkeep", LOCK_FILE];
  const [entry] = stats ? readdirSync(root).filter((it) => !litter.includes(it)) : [];
  if (entry !== undefined) {
    throw new ContractError(
      `${root} is not empty: it holds ${entry}. Choose a new or empty folder.`,
    );
  }
}

function sourceFiles({ name, empty, parent }: NewContract, plan: LinkPlan): Record<string, string> {
  const devDependencies = buildDependencies(plan, parent);
  const manifest = {
    name,
    version: "1.0.0",
    description: "A closed, versioned contract of icon names for React.",
    license: "UNLICENSED",
    files: ["dist", "CHANGELOG.md"],
    scripts: FIRST_SCRIPTS,
    ...(Object.keys(devDependencies).length > 0 && { devDependencies }),
  };
  return {
    "package.json": `${JSON.stringify(manifest, null, 2)}\n`,
    [CONFIG_FILE]: configSource(empty ? "none" : "all", parent),
    "README.md": `# ${name}

A closed, versioned contract of icon names for React.

\`\`\`tsx
import { Icon, iconNames } from "${name}";
import "${name}/styles.css";

export const all = iconNames.map((name) => <Icon key={name} name={name} title={name} />);
\`\`\`

\`${CONFIG_FILE}\` says which ${parent ? `names of \`${parent}\`` : "standard names"} it takes, and \`icons/\` holds its own definitions. \`icon-contract --help\` lists the commands that change and build it. The licences of its artwork are in \`dist/THIRD-PARTY-NOTICES.md\`.

## Choosing a name

Choose a name by what the icon means, such as \`delete\`, and never invent one: any other string draws nothing. \`icon-contract search <words>\` finds the best names. \`dist/names.txt\` lists every name with its meaning, and is short enough to give to a coding assistant.
`,
  };
}

async function create(
  plan: LinkPlan,
  options: NewContract,
  transaction: Transaction,
  progress?: Progress,
): Promise<Created> {
  const { app, root } = plan;
  for (const [path, text] of Object.entries(sourceFiles(options, plan))) {
    await transaction.writeFormatted(path, text);
  }
  transaction.write(".gitignore", `dist/\nnode_modules/\n${LOCK_FILE}\n`);
  transaction.write(".gitattributes", `${RELEASED_PICTURES_FILE} linguist-generated\n`);
  const contract = await borrowingPackages(
    root,
    (name) => findPlanned(name, plan),
    () => compileContract(root, progress),
  );
  writePackage(root, contract, transaction, progress);
  const advice = [
    ...(await linkContract(plan, contract, transaction)),
    ...(await ignoreOutput(plan, transaction)),
    ...protectTarballs(plan, transaction),
    ...pipelineAdvice(plan),
  ];
  const changedFiles = transaction.changedFiles().filter((file) => !isWithin(root, file));
  return { root, app, contract, changedFiles, advice };
}

/** Writes and builds a contract package, and adds it to the package.json nearest to `cwd`. */
export async function initContract(
  cwd: string,
  options: NewContract,
  progress?: Progress,
): Promise<Created> {
  const here = realpathSync(cwd);
  const app = nearestPackage(here);
  if (!app)
    throw new ContractError(
      `There is no package.json in ${here} or above it. Run this in your app.`,
    );
  const root = resolve(here, options.folder);
  recover(root);
  requireEmptyFolder(root, app);

  // The contract's lock is the outer one, since freeing it is what makes the change final.
  return withLock(root, "edit", () =>
    withLock(app, "edit", async () => {
      requireEmptyFolder(root, app);
      const plan = planLink(app, root);
      requireUsableName(options.name, plan);
      return transact(root, (transaction) => create(plan, options, transaction, progress));
    }),
  );
}
