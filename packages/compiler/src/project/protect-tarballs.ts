import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { shellWord } from "@icon-contract/project/command-line";
import { ancestors, packageFields } from "@icon-contract/project/find-package";
import { readAppFile } from "../files/app-file.js";
import type { Transaction } from "../files/transaction.js";
import { appendLines } from "./append-lines.js";
import { localPath, type LinkPlan } from "./plan-link.js";
import { isWithin, pathBetween } from "./workspace.js";

/** The project's tarballs of our packages. */
export function findTarballs({ app, project }: LinkPlan): string[] {
  const files = [app, project].flatMap((folder) => {
    const { dependencies, devDependencies } = packageFields(folder);
    return Object.entries({ ...Object(dependencies), ...Object(devDependencies) })
      .filter(([name]) => name.startsWith("@icon-contract/"))
      .flatMap(([, specifier]) => localPath(String(specifier), folder) ?? []);
  });
  return [...new Set(files)].filter((file) => file.endsWith(".tgz") && isWithin(project, file));
}

/** The lines of the files with this name in `folder` and above it, outermost first. */
function rulesOver(folder: string, name: string): string[] {
  return ancestors(folder)
    .toReversed()
    .map((it) => join(it, name))
    .filter((file) => existsSync(file))
    .flatMap((file) => readAppFile(file).text.split(/\r?\n/))
    .map((line) => line.trim());
}

/** Keeps Git from converting the line ends in the tarballs, or leaving them out. Gives advice. */
export function protectTarballs(plan: LinkPlan, transaction: Transaction): string[] {
  const folders = new Set(findTarballs(plan).map((file) => dirname(file)));
  return [...folders].flatMap((folder) => {
    const ignoring = rulesOver(folder, ".gitignore").findLast((it) => /^!?\*\.tgz$/.test(it));
    if (ignoring === "*.tgz") appendLines(join(folder, ".gitignore"), ["!*.tgz"], transaction);

    const rule = rulesOver(folder, ".gitattributes").findLast((it) =>
      /^(\*\*?|\*\.tgz)\s.*\b(text|eol|binary)\b/.test(it),
    );
    // With `text=auto`, Git tells for itself that a file is binary.
    if (!rule || /\s(text=auto|-text|binary)\b/.test(rule)) return [];
    appendLines(join(folder, ".gitattributes"), ["*.tgz binary"], transaction);
    const path = shellWord(pathBetween(plan.project, folder));
    return [
      `Git took the tarballs for text, which damages them. If they are committed already, run in ${plan.project}:\n  git add --renormalize ${path}`,
    ];
  });
}
