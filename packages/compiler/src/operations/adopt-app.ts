import { relative, resolve, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { nearestPackage, packageFields } from "@icon-contract/project/find-package";
import { Surveyor } from "@icon-contract/codemod/survey-project";
import type { Choice, Picture } from "@icon-contract/codemod/target";
import { ON_REQUEST } from "@icon-contract/providers/component-traits";
import type { Adoption } from "../adopt/adoption.js";
import { AdoptionTally } from "../adopt/adoption-tally.js";
import { findAppFiles, untouchableFinder } from "../adopt/app-files.js";
import { settingsFor } from "../adopt/main-provider.js";
import { manifestOf } from "../adopt/manifest-of.js";
import { glyphUsesIn, migrateFile, ParseFailure, type FileOutcome } from "../adopt/migrate-file.js";
import type { UsedPicture } from "../adopt/name-pictures.js";
import { nextSteps } from "../adopt/next-steps.js";
import { glyphKey, NOT_ASKED } from "../adopt/picture-names.js";
import { importsInText, mentionsIcons } from "../adopt/provider-mentions.js";
import { mismatchFinder } from "../adopt/provider-mismatch.js";
import { settleNames } from "../adopt/settle-names.js";
import { compileContract } from "../compile/compile-contract.js";
import { readAppFile, replaceFile, type AppFile } from "../adopt/app-file.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";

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

function failureOf(error: unknown): Omit<Adoption["failures"][number], "file"> {
  const start = { line: 1, column: 1 };
  if (error instanceof ParseFailure) return { ...error.position, message: error.message };
  if (error instanceof RangeError) {
    return { ...start, message: "Its code is nested too deeply to be read. Rewrite it by hand." };
  }
  if (!isExpected(error)) throw error;
  const { code }: { code?: unknown } = Object(error);
  return { ...start, message: messageOf(error), ...(typeof code === "string" && { code }) };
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
  const shown = (path: string): string => relative(cwd, path).replaceAll(sep, "/") || ".";
  const failures: Adoption["failures"] = [];
  const fail = (path: string, error: unknown): void =>
    void failures.push({ file: shown(path), ...failureOf(error) });

  const files = findAppFiles(options.paths, cwd, fail);
  // Stylesheets and providers of context may lie outside the paths.
  const projects = options.paths.map((it) => nearestPackage(resolve(cwd, it)) ?? resolve(cwd, it));
  const survey = new Surveyor([...new Set(projects)], cwd).survey();
  const mismatchOf = mismatchFinder(root);
  const untouchable = untouchableFinder(options.paths, cwd);

  const texts = new Map<string, string>();
  const unparsed: Adoption["left"] = [];
  /** Visits the files that are still to be rewritten, and takes out those that fail. */
  function eachText<Result>(visit: (path: string, text: string) => Result[]): Result[] {
    return [...texts].flatMap(([path, text], index, all) => {
      progress?.("Reading files", index + 1, all.length);
      try {
        return visit(path, text);
      } catch (error) {
        fail(path, error);
        texts.delete(path);
        return [];
      }
    });
  }
  for (const path of files) {
    try {
      const { text } = readAppFile(path);
      if (!mentionsIcons(text)) continue;
      const reason = untouchable(path);
      if (!reason) texts.set(path, text);
      else
        unparsed.push(...importsInText(text, reason).map((it) => ({ file: shown(path), ...it })));
    } catch (error) {
      fail(path, error);
    }
  }

  const before = await compileContract(root, progress);
  const isEmpty = before.icons.length === 0 && Object.keys(readSnapshot(root).icons).length === 0;
  const settings = settingsFor(root, before, isEmpty, isEmpty ? eachText(glyphUsesIn) : []);
  const shared = { iconsPackage, settings, survey };
  const drawn = eachText(
    (path, text) =>
      migrateFile({
        ...shared,
        path,
        text,
        choose: (picture, from) => mismatchOf(from.provider.package, path) ?? anyName(picture),
      }).drawn,
  );
  const pictures = new Map<string, UsedPicture>();
  for (const { picture } of drawn) {
    const key = [picture.glyph, picture.active].map((it) => it && glyphKey(it)).join();
    pictures.set(key, { ...picture, uses: (pictures.get(key)?.uses ?? 0) + 1 });
  }

  const isSpare = settings.emulate === ON_REQUEST && !drawn.some((it) => it.needsEmulation);
  const { names, contract } = await settleNames([...pictures.values()], {
    ...options,
    root,
    settings: isSpare ? { canvas: settings.canvas } : settings,
  });
  const candidates = [...texts.keys()];
  const manifest = manifestOf(contract.icons);
  const tally = new AdoptionTally(names);
  function rewrite(path: string, { text, encode }: AppFile): void {
    const attempt = (unnamed: (picture: Picture) => Choice | string): FileOutcome =>
      migrateFile({
        ...shared,
        path,
        text,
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
    mainProvider: tally.mainProvider(),
    names: tally.names(),
    left: [...tally.left, ...unparsed],
  };
  return {
    formatVersion: 1,
    dryRun,
    ...outcome,
    failures,
    remarks: tally.remarks(survey, settings.canvas),
    nextSteps: nextSteps({
      ...outcome,
      root,
      cwd,
      contract,
      providers: tally.packages,
      paths: options.paths,
      hasStylesheet: survey.facts("stylesheet").some((it) => it.package === iconsPackage),
    }),
  };
}
