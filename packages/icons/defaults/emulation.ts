import type { Emulation } from "../src/component/emulate.js";

/** A contract that emulates no provider. Bundlers then drop the code that would. */
export const emulation: Emulation | undefined = undefined;
