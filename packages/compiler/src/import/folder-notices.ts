import { statSync } from "node:fs";
import { isFolder } from "./find-svg-files.js";
import { basename, join, sep } from "node:path";
import { nearestPackage, packageFields } from "@icon-contract/project/find-package";
import { printable } from "@icon-contract/project/printable";
import { readText } from "../files/read-text.js";
import { NOTICES_FOLDER, ownNotices } from "../licences/own-notices.js";
import { licenceFiles } from "../licences/provider-notice.js";
import { ContractError } from "../messages/contract-error.js";

export interface FolderNotice {
  /** From the contract's folder. */
  path: string;
  text: string;
}

/** An installed set keeps its licence at its root. Above any other folder lies the app's own. */
function homeOf(folder: string): string {
  return (folder.split(sep).includes("node_modules") && nearestPackage(folder)) || folder;
}

function fileNameOf(home: string): string {
  const { name } = packageFields(home);
  const words = (typeof name === "string" ? name : basename(home)).toLowerCase().match(/[a-z\d]+/g);
  return words?.join("-").slice(0, 64) ?? "artwork";
}

function readNotice(file: string): string {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new ContractError(`There is no file ${printable(file)}.`);
  }
  const text = readText(file).trim();
  if (text === "" || text.includes("\0")) {
    throw new ContractError(
      `${printable(file)} is not a text file. Give the notice as plain text.`,
    );
  }
  return text;
}

/** The licences of the folders at `paths`, or the `given` one, that the contract does not hold yet. */
export function folderNotices(
  root: string,
  paths: readonly string[],
  given: string | undefined,
): FolderNotice[] {
  const homes = paths.filter(isFolder).map(homeOf);
  const found =
    given === undefined
      ? homes
          // The licence beside the contract's own files, or above them, is the project's.
          .filter((home) => !(root + sep).startsWith(home + sep))
          .map((home) => ({ name: fileNameOf(home), text: licenceFiles(home) }))
      : [{ name: fileNameOf(homes[0] ?? join(given, "..")), text: readNotice(given) }];

  // Formatters and Git change the white space of a committed file.
  const squeeze = (text: string): string => text.replace(/\s+/g, "");
  const held = new Map(Object.entries(ownNotices(root)));
  return found.flatMap(({ name, text }) => {
    if ([...held.values(), ""].some((it) => squeeze(it).includes(squeeze(text)))) return [];
    let path = `${NOTICES_FOLDER}/${name}.txt`;
    for (let copy = 2; held.has(path); copy++) path = `${NOTICES_FOLDER}/${name}-${copy}.txt`;
    held.set(path, text);
    return [{ path, text: `${text.replace(/\r\n?/g, "\n")}\n` }];
  });
}
