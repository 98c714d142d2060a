import { realpathSync } from "node:fs";
import { isAbsolute } from "node:path";
import { packageFields } from "@icon-contract/project/find-package";
import { TOO_DEEP } from "@icon-contract/syntax/parse-source";
import { MagicString } from "magic-string";
import { contractFolderOf, type BundledContract } from "./contract/follow-aliases.js";
import { deliveryModule, runTimeFiles } from "./contract/run-time-files.js";
import { glyphCalls } from "./literals/chunk-glyphs.js";
import { findLiterals, type FileLiterals } from "./literals/find-literals.js";
import { eagerImports, insertStatements, type Transformed } from "./literals/insert-statements.js";
import type { Settings } from "./options.js";
import type { Warn } from "./plugin-error.js";

export const SCRIPT_ID = /\.[cm]?[jt]sx?(\?|$)/;

/** What the module behind `./bundler/delivery` holds. It spares the others a look at the disk. */
export const DELIVERY_MARK = "as deliver";

/** What a transform needs to know of the build. */
export interface Build {
  settings: Settings;
  contracts: readonly BundledContract[];
  needsMap: boolean;
  /** Whether the bundler will pass each chunk through `fillChunk`. */
  fillsChunks: boolean;
}

/** The code that takes the place of `file`, if that is where a contract chooses its delivery. */
export function chosenDelivery(file: string, { settings, contracts }: Build): string | undefined {
  const folder = contractFolderOf(file);
  if (settings.delivery === "modules" || !folder) return undefined;
  // By name, since a library may bring another copy of the same contract.
  const { name } = packageFields(folder);
  const isChosen = contracts.some((it) => packageFields(it.folder).name === name);
  const files = runTimeFiles(folder);
  const isDelivery = realpathSync(file) === files.delivery;
  return isChosen && isDelivery ? deliveryModule(settings.delivery, files) : undefined;
}

/** The icons that a module names. Those of one that is too deep to read are fetched instead. */
export function literalsIn(
  code: string,
  file: string,
  { settings, contracts }: Build,
  warn: Warn,
): FileLiterals | undefined {
  try {
    return settings.literals ? findLiterals(code, file, contracts) : undefined;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    if (contracts.some(({ name }) => code.includes(name))) {
      warn(`${TOO_DEEP}, so the icons of ${file} are fetched rather than bundled.`);
    }
    return undefined;
  }
}

/** Rewrites one module of a build for browsers, or gives nothing if it stays as it is. */
export function transformModule(
  code: string,
  id: string,
  build: Build,
  warn: Warn,
): Transformed | undefined {
  const file = id.replace(/\?.*/, "");
  if (!SCRIPT_ID.test(file) || !isAbsolute(file)) return undefined;

  const delivery = code.includes(DELIVERY_MARK) && chosenDelivery(file, build);
  if (delivery) {
    const edited = new MagicString(code).overwrite(0, code.length, delivery);
    return { code: delivery, map: edited.generateMap({ source: file, includeContent: true }) };
  }

  const literals = literalsIn(code, file, build, warn);
  if (!literals) return undefined;
  const statements =
    build.fillsChunks && !literals.isCommonJs
      ? glyphCalls(literals.icons, code, file)
      : eagerImports(literals, file);
  return insertStatements(code, file, literals.offset, statements, build.needsMap);
}
