import type { Contract } from "../model/contract.js";
import { catalogData } from "./catalog-data.js";
import { pickerFiles } from "./picker-data.js";
import { deliveryFiles } from "./delivery-files.js";
import { drawingsFile } from "./drawings-file.js";
import { eagerModules } from "./eager-modules.js";
import { emulationModule } from "./emulation-module.js";
import { lazyModules } from "./lazy-modules.js";
import { licenceNotices } from "../licences/licence-notices.js";
import { metadataFiles } from "./metadata-files.js";
import { namesModules } from "./names-module.js";
import type { OutputFiles } from "./output-files.js";
import { stylesheet } from "./stylesheet.js";
import { namesList } from "./names-list.js";
import { subsetFiles } from "./subset-files.js";
import { svgFiles } from "./svg-files.js";

/**
 * Every file that follows from the contract. Nothing is written. A dev server may reload at any
 * point while they are, so the glyphs come before the lists that lead to them.
 */
export function generateFiles(contract: Contract): OutputFiles {
  const generated: OutputFiles = [
    ...svgFiles(contract),
    ...lazyModules(contract),
    ...eagerModules(contract),
    ...deliveryFiles(contract),
    ...namesModules(contract),
    ...emulationModule(contract),
    ...subsetFiles(contract),
    ...catalogData(contract),
    ...pickerFiles(contract),
    ["dist/styles.css", stylesheet(contract)],
    ["dist/drawings.json", drawingsFile(contract)],
    ["dist/THIRD-PARTY-NOTICES.md", licenceNotices(contract)],
    ["dist/names.txt", namesList(contract)],
    ...metadataFiles(contract),
  ];
  // The run time brings a default of some generated modules, for compilers that do not write them.
  const written = new Set(generated.map(([path]) => path));
  const runtime = Object.entries(contract.runtime.files).filter(([path]) => !written.has(path));
  return [...generated, ...runtime];
}
