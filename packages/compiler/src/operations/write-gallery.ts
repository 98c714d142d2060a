import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { commandLine } from "@icon-contract/project/command-line";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { ancestors, findPackage } from "@icon-contract/project/find-package";
import { buildContract } from "../build/build-contract.js";
import type { Contract } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { transact } from "../files/transaction.js";
import { licenceNotices } from "../licences/licence-notices.js";
import { bundlePage } from "../gallery/bundle-page.js";
import { GENERATOR_TAG, pageHtml } from "../gallery/page-html.js";
import type { Progress } from "../messages/progress.js";
import { requireInstalled } from "../files/require-installed.js";
import { readStandard } from "../standard/read-standard.js";

export interface GalleryOptions {
  /** The site's folder, as an absolute path. */
  out: string;
  /** Where else to look for React. In a monorepo, only the app may have it. */
  cwd: string;
}

export interface Gallery {
  contract: Contract;
  /** The path of its one file. */
  page: string;
}

function requireOwnPage(out: string, page: string): void {
  const nearest = ancestors(out).find((folder) => existsSync(folder));
  if (nearest && !statSync(nearest).isDirectory()) {
    throw new ContractError(`${nearest} is a file, not a folder.`);
  }
  if (!existsSync(page)) return;
  if (!statSync(page).isFile() || !readFileSync(page, "utf8").includes(GENERATOR_TAG)) {
    throw new ContractError(
      `${page} is not a gallery that this command wrote, so it stays. Choose another folder.`,
    );
  }
}

// React DOM needs its own version of React, and a workspace may give the contract another.
function findReactDom(root: string, cwd: string): string {
  const user = [root, cwd].find((it) => findPackage("react-dom", it)) ?? root;
  const reactDom = requireInstalled("react-dom", user);
  if (!findPackage("react", reactDom)) requireInstalled("react", user);
  return reactDom;
}

function requirePicker({ runtime }: Contract): void {
  if ("dist/picker.css" in runtime.files) return;
  throw new ContractError(
    `The gallery is built on the picker, which the installed ${STANDARD_PACKAGE} does not have. Update it to the release of this compiler.`,
  );
}

/** Builds the contract at `root`, and writes its gallery beside whatever else is in the folder. */
export async function writeGallery(
  root: string,
  { out, cwd }: GalleryOptions,
  progress?: Progress,
): Promise<Gallery> {
  const page = join(out, "index.html");
  requireOwnPage(out, page);
  const reactDom = findReactDom(root, cwd);

  const { contract } = await buildContract(root, progress);
  const { name } = contract;
  const standard = requireInstalled(STANDARD_PACKAGE, root);
  requirePicker(contract);
  const command = commandLine(root);
  const bundle = await bundlePage({ root, contract, command, standard, reactDom });
  // The page's own controls are standard artwork, whichever names the contract takes.
  const notices = { ...readStandard(root).notices, ...contract.notices };
  const html = pageHtml(name, bundle, licenceNotices({ ...contract, notices }));
  await transact(out, async (transaction) => transaction.write(page, html));
  return { contract, page };
}
