import type { Contract } from "./contract.js";
import { deliveryFiles } from "./emit/delivery-files.js";
import { drawingsFile } from "./emit/drawings-file.js";
import { eagerModules } from "./emit/eager-modules.js";
import { lazyModules } from "./emit/lazy-modules.js";
import { licenceNotices } from "./emit/licence-notices.js";
import { metadataFiles } from "./emit/metadata-files.js";
import { namesModules } from "./emit/names-module.js";
import type { OutputFiles } from "./emit/output-files.js";
import { stylesheet } from "./emit/stylesheet.js";
import { svgFiles } from "./emit/svg-files.js";

/**
 * Every file that follows from the contract. Nothing is written. A dev server may reload at any
 * point while they are, so the glyphs come before the lists that lead to them.
 */
export function generateFiles(contract: Contract): OutputFiles {
  return [
    ...svgFiles(contract),
    ...lazyModules(contract),
    ...eagerModules(contract),
    ...deliveryFiles(contract),
    ...namesModules(contract),
    ...Object.entries(contract.runtime.files),
    ["dist/styles.css", stylesheet(contract)],
    ["dist/drawings.json", drawingsFile(contract)],
    ["dist/THIRD-PARTY-NOTICES.md", licenceNotices(contract)],
    ...metadataFiles(contract),
  ];
}
