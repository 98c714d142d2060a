import { readFileSync } from "node:fs";
import { iconNames } from "@icon-contract/icons/contract";
import { globSync } from "tinyglobby";
import {
  bundledBytes,
  bytesOverReact,
  entryBytes,
  glyphModuleBytes,
  gzipped,
  usingAllOf,
} from "../../tests/support/package-bytes.js";
import { LABELS, MENU_SIZE, type Contender } from "../contenders.js";
import { atMost, figure, kilobytes } from "../report/format.js";
import { median } from "../report/samples.js";
import { sitePath } from "../setup/build-pages.js";
import type { Measure } from "./measure.js";

export const bytes: Measure = async ({ project, icons }) => {
  const row = (id: Contender, reachable?: number): string[] => {
    const dist = sitePath(project, id);
    const entry = entryBytes(dist) - entryBytes(sitePath(project, "none"));
    const [styles] = globSync("assets/*.css", { cwd: dist, absolute: true });
    return [
      LABELS[id],
      kilobytes(entry),
      reachable ? figure(reachable) : "any",
      reachable ? `${figure(entry / reachable)} B` : "",
      styles ? kilobytes(gzipped(readFileSync(styles))) : "",
    ];
  };
  const whole = await bytesOverReact(project, await usingAllOf("@icon-contract/icons"));
  const contract = await bundledBytes(project, await usingAllOf("@icon-contract/icons/contract"));

  return {
    title: "Entry bytes over the same page without icons, gzip",
    rows: [
      ["Contender", "Entry script", "Icons", "Per icon", "Stylesheet"],
      row("contract", iconNames.length),
      row("eager-menu", iconNames.length),
      row("eager-all", iconNames.length),
      row("inline", MENU_SIZE),
      row("fluent-registry", icons.fluent.length),
      row("fluent-lazy", icons.fluent.length),
      row("lucide", icons.lucideCount),
      row("iconify"),
    ],
    targets: [
      atMost("Entry over React, every export used", whole, 8000, kilobytes),
      atMost("`./contract` alone", contract, 2500, kilobytes),
      atMost("Median glyph module", median(glyphModuleBytes(project)), 450, (size) => `${size} B`),
    ],
  };
};
