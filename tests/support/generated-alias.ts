import { join } from "node:path";
import { workspaceRoot } from "./run.js";

/** Lets a test import the run time's source, which imports the standard contract's built data. */
export const generatedAlias = {
  find: /^(\.\.\/)+generated\//,
  replacement: join(workspaceRoot, "packages/icons/dist/esm/generated/"),
};
