import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Contract } from "./contract.js";
import { eagerModules } from "./emit/eager-modules.js";
import { lazyModules } from "./emit/lazy-modules.js";
import { licenceNotices } from "./emit/licence-notices.js";
import { metadataFiles } from "./emit/metadata-files.js";
import { NAMES_MODULE, namesModule } from "./emit/names-module.js";
import type { OutputFiles } from "./emit/output-files.js";
import { stylesheet } from "./emit/stylesheet.js";
import { svgFiles } from "./emit/svg-files.js";

/** Every file that follows from the contract. Nothing is written. */
export function generateFiles(contract: Contract, root: string): OutputFiles {
  return [
    [NAMES_MODULE, namesModule(contract)],
    ...lazyModules(contract),
    ...eagerModules(contract),
    ...metadataFiles(contract),
    ...svgFiles(contract),
    ["generated/assets/styles.css", stylesheet(contract)],
    ["generated/assets/THIRD-PARTY-NOTICES.md", licenceNotices(contract, root)],
  ];
}

/** Replaces the generated folder and the names module. */
export function writeGenerated(files: OutputFiles, root: string): void {
  rmSync(join(root, "generated"), { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}
