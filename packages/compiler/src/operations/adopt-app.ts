import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { enclosingContract } from "@icon-contract/contracts/find-contracts";
import { findFiles, SOURCE_FILE } from "@icon-contract/project/find-files";
import { nearestPackage, packageFields } from "@icon-contract/project/find-package";
import { surveyProject } from "@icon-contract/codemod/survey-project";
import type { Choice, Picture } from "@icon-contract/codemod/target";
import type { Adoption } from "../adopt/adoption.js";
import { AdoptionTally } from "../adopt/adoption-tally.js";
import { readAppFile, replaceFile, type AppFile } from "../adopt/app-file.js";
import { importsInMarkup, mentionsIcons } from "../adopt/provider-mentions.js";
import { manifestOf } from "../adopt/manifest-of.js";
import { migrateFile, ParseFailure, type FileOutcome } from "../adopt/migrate-file.js";
import { namePictures, type UsedPicture } from "../adopt/name-pictures.js";
import { nextSteps } from "../adopt/next-steps.js";
import { glyphKey, NOT_ASKED, type PictureNames } from "../adopt/picture-names.js";
import { mismatchFinder } from "../adopt/provider-mismatch.js";
import { compileContract } from "../compile/compile-contract.js";
import type { Contract } from "../model/contract.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import { changeContract } from "../edit/change-contract.js";
import type { Progress } from "../messages/progress.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";

const APP_FILE = /\.([cm]?[jt]sx?|vue|svelte|astro|mdx)$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface AdoptOptions {
  cwd: string;
  paths: readonly string[];
  dryRun: boolean;
  near: boolean;
  progress?: Progress | undefined;
}

/** Stands for any name while the app's pictures are being collected. */
function anyName({ active }: Picture): Choice {
  const whenActive = active && "filled";
  return {
    name: "any",
    variant: "regular",
    likeness: "same",
    hasFilled: true,
    mirrors: false,
    whenActive,
  };
}

/** Settles the names, and has them built before any file of the app mentions one. */
async function settleNames(
  root: string,
  pictures: readonly UsedPicture[],
  { dryRun, near, progress }: AdoptOptions,
): Promise<{ names: PictureNames; contract: Contract }> {
  if (dryRun) {
    const contract = await compileContract(root, progress);
    return {
      contract,
      names: await namePictures(pictures, {
        root,
        contract,
        snapshot: readSnapshot(root),
        near,
        progress,
      }),
    };
  }
  const { result, target } = await changeContract(
    root,
    async ({ before: contract, snapshot, transaction }) => {
      const names = await namePictures(pictures, { root, contract, snapshot, near, progress });
      for (const [name, source] of names.definitions) transaction.write(`icons/${name}.ts`, source);
      return names;
    },
    progress,
  );
  return { names: result, contract: target };
}

/** Visits each item, and lets a signal stop that only between two of them. */
async function eachUntilInterrupted<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
): Promise<void> {
  let isInterrupted = false;
  const interrupt = (): void => void (isInterrupted = true);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    for (const [index, item] of items.entries()) {
      await setImmediate();
      if (isInterrupted)
        throw new ContractError("Interrupted. Each file is whole: run adopt again for the rest.");
      visit(item, index);
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Names every provider icon under `paths` in the contract at `root`, and rewrites the files. */
export async function adoptApp(root: string, options: AdoptOptions): Promise<Adoption> {
  const { cwd, dryRun, progress } = options;
  const iconsPackage = String(packageFields(root).name);
  const missing = options.paths.find((path) => !existsSync(resolve(cwd, path)));
  if (missing !== undefined) throw new ContractError(`${JSON.stringify(missing)} does not exist.`);
  const shown = (path: string): string => relative(cwd, path).replaceAll(sep, "/") || ".";

  const failures: Adoption["failures"] = [];
  function fail(path: string, error: unknown): void {
    if (!(error instanceof ParseFailure) && !isExpected(error)) throw error;
    const position = error instanceof ParseFailure ? error.position : { line: 1, column: 1 };
    failures.push({ file: shown(path), ...position, message: messageOf(error) });
  }
  const paths = options.paths.map((path) => resolve(cwd, path));
  const found = findFiles(paths, cwd, fail, APP_FILE);
  const appFolders = new Set(
    [...new Set(found.map((file) => dirname(file)))].filter((it) => !enclosingContract(it)),
  );
  const files = found.filter((file) => appFolders.has(dirname(file)));
  if (files.length === 0) {
    throw new ContractError(
      `No JavaScript or TypeScript files outside the contract in ${options.paths.map((it) => JSON.stringify(it)).join(", ")}.`,
    );
  }
  // Stylesheets and providers of context may lie outside the paths.
  const survey = surveyProject(
    [...new Set(paths.map((path) => nearestPackage(path) ?? path))],
    cwd,
  );
  const mismatchOf = mismatchFinder(root);

  const pictures = new Map<string, UsedPicture>();
  const candidates: string[] = [];
  const inMarkup: Adoption["left"] = [];
  let hasStylesheet = false;
  for (const [index, path] of files.entries()) {
    progress?.("Reading files", index + 1, files.length);
    try {
      const { text } = readAppFile(path);
      hasStylesheet ||= text.includes(`${iconsPackage}/styles.css`);
      if (!mentionsIcons(text)) continue;
      if (!SOURCE_FILE.test(path)) {
        inMarkup.push(...importsInMarkup(text).map((use) => ({ file: shown(path), ...use })));
        continue;
      }
      const { drawn } = migrateFile({
        path,
        text,
        iconsPackage,
        survey,
        choose: (picture, from) => mismatchOf(from.provider.package, path) ?? anyName(picture),
      });
      for (const { picture } of drawn) {
        const key = [picture.glyph, picture.active].map((it) => it && glyphKey(it)).join();
        pictures.set(key, { ...picture, uses: (pictures.get(key)?.uses ?? 0) + 1 });
      }
      candidates.push(path);
    } catch (error) {
      fail(path, error);
    }
  }

  const { names, contract } = await settleNames(root, [...pictures.values()], options);
  const manifest = manifestOf(contract.icons);
  const tally = new AdoptionTally(names);
  function rewrite(path: string, { text, encode }: AppFile): void {
    const attempt = (unnamed: (picture: Picture) => Choice | string): FileOutcome =>
      migrateFile({
        path,
        text,
        iconsPackage,
        survey,
        contract: manifest,
        choose: (picture, from) =>
          mismatchOf(from.provider.package, path) ?? names.choose(picture) ?? unnamed(picture),
      });
    const outcome = attempt((picture) => names.failureOf(picture));
    // A picture gets no name if all its uses must stay. Why they must shows once it has one.
    const unexplained = outcome.left.filter(({ reason }) => reason === NOT_ASKED);
    const explained = unexplained.length > 0 ? attempt(anyName).left : [];
    for (const use of unexplained) {
      const same = explained.find(({ line, column }) => line === use.line && column === use.column);
      use.reason = same?.reason ?? use.reason;
    }
    if (outcome.text !== text && !dryRun) replaceFile(path, encode(outcome.text));
    tally.add(shown(path), outcome, outcome.text !== text);
  }
  await eachUntilInterrupted(candidates, (path, index) => {
    try {
      // Read again: it may have been saved while the glyphs were compiled.
      rewrite(path, readAppFile(path));
    } catch (error) {
      fail(path, error);
    }
    progress?.("Rewriting files", index + 1, candidates.length);
  });

  const outcome = {
    package: iconsPackage,
    files: files.length,
    changedFiles: tally.changedFiles,
    glyphImports: tally.glyphImports,
    names: tally.names(),
    left: [...tally.left, ...inMarkup],
  };
  return {
    formatVersion: 1,
    dryRun,
    ...outcome,
    failures,
    remarks: tally.remarks(survey),
    nextSteps: nextSteps({
      ...outcome,
      root,
      cwd,
      contract,
      providers: tally.packages,
      hasStylesheet,
    }),
  };
}
