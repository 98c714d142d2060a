import { loaders, mostModules } from "../../generated/loaders.js";
import { iconNames } from "../../icon-names.generated.js";
import { keepGlyph } from "../glyphs/glyph-cache.js";
import type { Delivery } from "./delivery.js";
import { fromPack, packRequest } from "./from-pack.js";
import { importDefault } from "./import-default.js";
import { TIMEOUT_MS, underWay, unlessStalled } from "./unless-stalled.js";

/** One module per icon, or the pack for a burst that would take longer that way. */
export const fromModules: Delivery = (names) =>
  packRequest || names.length + underWay.size > mostModules
    ? fromPack(names)
    : names.map((name) =>
        unlessStalled(
          importDefault(loaders[iconNames.indexOf(name)]).then((data) => keepGlyph(name, data)),
          TIMEOUT_MS,
        ),
      );
