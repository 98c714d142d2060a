import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { nearestPackage, packageFields } from "@icon-contract/project/find-package";
import { Surveyor } from "@icon-contract/codemod/survey-project";
import { ON_REQUEST } from "@icon-contract/providers/component-traits";
import { findProvider, PROVIDER_PACKAGES } from "@icon-contract/providers/provider-packages";
import type { Adoption } from "../adopt/adoption.js";
import { AdoptionTally } from "../adopt/adoption-tally.js";
import { AppRewriter } from "../adopt/app-rewriter.js";
import { AppSources } from "../adopt/app-sources.js";
import { settingsFor } from "../adopt/main-provider.js";
import { manifestOf } from "../adopt/manifest-of.js";
import { glyphUsesIn } from "../adopt/migrate-file.js";
import { nextSteps } from "../adopt/next-steps.js";
import { settleNames } from "../adopt/settle-names.js";
import { compileContract } from "../compile/compile-contract.js";
import { readAppFile } from "../files/app-file.js";
import { replaceFile } from "../files/replace-file.js";
import { licenceWarnings } from "../licences/find-credits.js";
import { ContractError } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import { adoptStored } from "../stored/adopt-stored.js";
import type { ImportReport } from "../stored/format-import.js";
import { laterClashes } from "../stored/later-clashes.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface AdoptOptions {
  cwd: string;
  paths: readonly string[];
  dryRun: boolean;
  near: boolean;
  /** `all`, or a file of stored values: the pictures to import for the app's look-ups by name. */
  stored?: string | undefined;
  column?: string | undefined;
  progress?: Progress | undefined;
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
export async function adoptApp(
  root: string,
  options: AdoptOptions,
): Promise<Adoption & { stored?: ImportReport | undefined }> {
  const { cwd, dryRun, paths, progress } = options;
  const iconsPackage = String(packageFields(root).name);
  const sources = new AppSources(paths, cwd);
  // Stylesheets and providers of context may lie outside the paths.
  const projects = paths.map((it) => nearestPackage(resolve(cwd, it)) ?? resolve(cwd, it));
  const survey = new Surveyor([...new Set(projects)], cwd).survey();

  let before = await compileContract(root, progress);
  const isEmpty = before.icons.length === 0 && Object.keys(readSnapshot(root).icons).length === 0;
  let settings = settingsFor(
    root,
    before,
    isEmpty ? sources.map(glyphUsesIn, progress).flat() : [],
  );
  let rewriter = new AppRewriter(root, { iconsPackage, settings, survey });
  let needs = rewriter.needsOf(sources, progress);

  const stored =
    options.stored === undefined
      ? undefined
      : await adoptStored(root, {
          ...options,
          stored: options.stored,
          modules: needs.lookedUp,
          pictures: needs.pictures,
        });
  if (stored) {
    // The import may have given the contract another provider's canvas.
    before = stored.contract;
    if (before.icons.length > 0) settings = settingsFor(root, before, []);
    rewriter = new AppRewriter(root, { iconsPackage, settings, survey, lookUps: stored.lookUps });
    needs = rewriter.needsOf(sources, progress);
  }

  const isSpare = settings.emulate === ON_REQUEST && !needs.needsEmulation && !stored;
  const { names, contract } = await settleNames(needs.pictures, {
    ...options,
    root,
    settings: isSpare ? { canvas: settings.canvas } : settings,
    unwritten: dryRun ? before : undefined,
    isReserved: laterClashes(root, stored ? [] : needs.lookedUp),
  });

  const manifest = manifestOf(contract.icons);
  const tally = new AdoptionTally(names);
  const candidates = sources.paths;
  await eachUntilInterrupted(candidates, (path, index) => {
    try {
      // Read again: it may have been saved while the glyphs were compiled.
      const { text, encode } = readAppFile(path);
      const outcome = rewriter.rewrite(path, text, names, manifest);
      if (outcome.text !== text && !dryRun) replaceFile(path, encode(outcome.text));
      tally.add(sources.shown(path), outcome, outcome.text !== text);
    } catch (error) {
      sources.fail(path, error);
    }
    progress?.("Rewriting files", index + 1, candidates.length);
  });

  const lookedUp = Object.keys(stored?.lookUps ?? {}).flatMap(
    (module) => findProvider(module, PROVIDER_PACKAGES)?.package ?? [],
  );
  const outcome = {
    package: iconsPackage,
    files: sources.count,
    changedFiles: tally.changedFiles,
    glyphImports: tally.glyphImports,
    mainProvider: tally.mainProvider(),
    names: tally.names(),
    left: [...tally.left, ...sources.untouched],
  };
  return {
    formatVersion: 1,
    dryRun,
    ...outcome,
    failures: sources.failures,
    remarks: tally.remarks(survey, settings.canvas),
    warnings: licenceWarnings(root, names.sources).map((it) => `Some of the artwork ${it}`),
    nextSteps: nextSteps({
      ...outcome,
      root,
      cwd,
      paths,
      contract,
      providers: new Set([...tally.packages, ...lookedUp]),
      newSources: names.sources,
      hasStylesheet: survey.facts("stylesheet").some((it) => it.package === iconsPackage),
    }),
    stored: stored?.report,
  };
}
