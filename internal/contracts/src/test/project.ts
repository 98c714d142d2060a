import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export function write(root, files) {
  for (const [file, content] of Object.entries(files)) {
    const path = join(root, file);
    mkdirSync(dirname(path), { recursive: true });
    if (content.linkTo) symlinkSync(join(root, content.linkTo), path, "junction");
    else writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  }
}

export function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "icon-contracts-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  write(root, files);
  return root;
}

export const listing = (...names) => ({
  dependencies: Object.fromEntries(names.map((name) => [name, "*"])),
});

/** The files of a built contract package in `folder`. */
export function contractIn(folder, manifest = {}, exports = {}) {
  return {
    [`${folder}/package.json`]: {
      exports: { "./contract.json": "./dist/contract.json", "./eager/*": "./*.js", ...exports },
    },
    [`${folder}/dist/contract.json`]: {
      formatVersion: 1,
      contractVersion: "1.0.0",
      icons: [{ name: "add" }],
      ...manifest,
    },
  };
}
