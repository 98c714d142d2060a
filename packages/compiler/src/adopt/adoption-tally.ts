import type { Survey } from "@icon-contract/codemod/survey-project";
import { type Glyph, type Provider } from "@icon-contract/providers/provider";
import type { AdoptedName, Adoption } from "./adoption.js";
import type { FileOutcome } from "./migrate-file.js";
import type { PictureNames } from "./picture-names.js";

function referenceTo({ origin: { module, exportName, props } }: Glyph): string {
  const drawing = Object.values(props ?? {}).map((value) => ` (${value})`);
  return module + (exportName === "default" ? "" : `#${exportName}`) + drawing.join("");
}

/** Sums up what became of each file. */
export class AdoptionTally {
  readonly changedFiles: string[] = [];
  readonly glyphImports = { found: 0, gone: 0 };
  readonly left: Adoption["left"] = [];
  /** The packages whose glyphs were rewritten. */
  readonly packages = new Set<string>();
  readonly #settled: PictureNames;
  readonly #names = new Map<string, AdoptedName>();
  readonly #providers = new Set<Provider>();
  #hasLines = false;
  /** One for each kind, at its first place. */
  readonly #remarks = new Map<string, Adoption["remarks"][number]>();

  constructor(settled: PictureNames) {
    this.#settled = settled;
  }

  add(file: string, { drawn, left, glyphImports }: FileOutcome, isChanged: boolean): void {
    if (isChanged) this.changedFiles.push(file);
    this.glyphImports.found += glyphImports.found;
    this.glyphImports.gone += glyphImports.gone;
    this.left.push(...left.map((use) => ({ file, ...use })));

    for (const {
      picture: { glyph, active },
      choice,
      line,
    } of drawn) {
      const { name, likeness } = choice;
      const entry = this.#names.get(name) ?? {
        name,
        status: this.#settled.statuses.get(name) ?? "existing",
        glyphs: [],
        uses: 0,
      };
      if (likeness === "near") entry.status = "near";
      entry.uses++;
      entry.glyphs = [
        ...new Set([...entry.glyphs, ...(active ? [glyph, active] : [glyph]).map(referenceTo)]),
      ];
      this.#names.set(name, entry);
      this.#hasLines ||= glyph.stroke !== undefined;
      this.#providers.add(glyph.provider);
      this.packages.add(
        glyph.provider.packages.find((it) => glyph.origin.module.startsWith(it)) ?? "",
      );

      const remark = (text: string): unknown =>
        this.#remarks.has(text) || this.#remarks.set(text, { file, line, text });
      const older = this.#settled.repeated.get(name);
      if (older) {
        remark(
          `"${name}" has the drawing of "${older}", which lacks the filled one that this needs. To keep one name, give "${older}" that drawing and use it instead.`,
        );
      }
      if (likeness === "scaled") {
        remark(
          `Here and elsewhere, a name that the contract has scales ${glyph.provider.title}'s drawing for any size. Its lines differ a little from those of the drawing for one size.`,
        );
      }
      if (active && !glyph.provider.drawingProp) {
        remark(
          'Here and elsewhere, a bundled pair became variant="auto". That fills in any hovered or selected control, not only in Fluent\'s.',
        );
      }
    }
  }

  names(): AdoptedName[] {
    return [...this.#names.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  remarks(survey: Survey): Adoption["remarks"] {
    const relevant = survey.remarks.filter(({ provider }) =>
      provider ? this.#providers.has(provider) : this.#hasLines,
    );
    return [
      ...this.#remarks.values(),
      ...relevant.map(({ file, line, text }) => ({ file, line, text })),
    ];
  }
}
