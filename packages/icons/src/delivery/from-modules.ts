import { loaders } from "../../generated/loaders.js";
import { iconNames } from "../../icon-names.generated.js";
import { keepGlyph } from "../glyphs/glyph-cache.js";
import type { Delivery } from "./deliver.js";
import { fromPack, packRequest } from "./from-pack.js";
import { importDefault } from "./import-default.js";
import { TIMEOUT_MS, underWay, unlessStalled } from "./unless-stalled.js";

/** A menu keeps to its own modules, whatever the contract's size. */
const MENU_SIZE = 32;
/** On a slow link, the modules of an eighth of the names take about as long as the whole pack. */
const PACK_SHARE = 8;

/** One module per icon, or the pack for a burst that would take longer that way. */
export const fromModules: Delivery = (names) =>
  packRequest || names.length + underWay.size > Math.max(MENU_SIZE, iconNames.length / PACK_SHARE)
    ? fromPack(names)
    : names.map((name) =>
        unlessStalled(
          importDefault(loaders[iconNames.indexOf(name)]).then((data) => keepGlyph(name, data)),
          TIMEOUT_MS,
        ),
      );
