import { fileURLToPath } from "node:url";

/** The folder of the icons package. The compiler takes it as an argument, so tests can pass a copy. */
export const packageRoot: string = fileURLToPath(new URL("../../icons/", import.meta.url));
