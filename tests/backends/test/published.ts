import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The path of a file of the built package, found through its `exports`. */
export const published = (entry: string) =>
  createRequire(import.meta.url).resolve(`@icon-contract/icons/${entry}`);

export const schema = JSON.parse(readFileSync(published("schema.json"), "utf8"));
export const manifest = JSON.parse(readFileSync(published("contract.json"), "utf8"));

/** Every string that a backend may store. */
export const storedNames: string[] = [
  ...manifest.icons.map(({ name }) => name),
  ...Object.keys(manifest.formerNames),
];
