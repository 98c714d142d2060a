import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import { nearestPackage } from "@icon-contract/project/find-package";
import validatePackageName from "validate-npm-package-name";
import { writePackage } from "../build/write-package.js";
import { compileContract } from "../compile/compile-contract.js";
import type { Contract } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { transact } from "../files/transaction.js";
import type { Progress } from "../messages/progress.js";
import { ignoreOutput } from "../project/ignore-output.js";
import { linkContract } from "../project/link-contract.js";
import { LOCK_FILE, recover, withLock } from "../files/lock.js";
import { readPackageJson } from "../files/package-json.js";
import { configSource } from "../compile/read-config.js";

export interface NewContract {
  /** From `cwd`. */
  folder: string;
  name: string;
  empty: boolean;
}

export interface Created {
  root: string;
  /** The folder of the package.json that now depends on it. */
  app: string;
  contract: Contract;
  /** The app's files that now list the generated ones. */
  ignoreFiles: string[];
}

// `--no` stops npx from asking a registry for the command, where a stranger's package could answer.
const BUILD = "npx --no -- icon-contract build";

function requireUsableName(name: string, app: string): void {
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
  if (isUsed || name.startsWith("@icon-contract/")) {
    const owner = isUsed ? join(app, "package.json") : "icon-contract";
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

function sourceFiles({ name, empty }: NewContract): Record<string, string> {
  const manifest = {
    name,
    version: "1.0.0",
    description: "A closed, versioned contract of icon names for React.",
    license: "UNLICENSED",
    files: ["dist", "CHANGELOG.md"],
    scripts: { build: BUILD, prepack: BUILD },
  };
  return {
    "package.json": `${JSON.stringify(manifest, null, 2)}\n`,
    [CONFIG_FILE]: configSource(empty ? "none" : "all"),
    "README.md": `# ${name}

A closed, versioned contract of icon names for React.

\`\`\`tsx
import { Icon, iconNames } from "${name}";
import "${name}/styles.css";

export const all = iconNames.map((name) => <Icon key={name} name={name} title={name} />);
\`\`\`

\`${CONFIG_FILE}\` says which standard names it takes, and \`icons/\` holds its own definitions. \`icon-contract --help\` lists the commands that change and build it. The licences of its artwork are in \`dist/THIRD-PARTY-NOTICES.md\`.
`,
  };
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
      requireUsableName(options.name, app);
      return transact(root, async (transaction) => {
        for (const [path, text] of Object.entries(sourceFiles(options))) {
          await transaction.writeFormatted(path, text);
        }
        transaction.write(".gitignore", `dist/\nnode_modules/\n${LOCK_FILE}\n`);
        const contract = await compileContract(root, progress);
        writePackage(root, contract, transaction, progress);
        linkContract(app, root, options.name, transaction);
        return { root, app, contract, ignoreFiles: await ignoreOutput(app, root, transaction) };
      });
    }),
  );
}
