import { glyphInClass } from "@icon-contract/codemod/obstacles";
import type { Survey } from "@icon-contract/codemod/survey-project";
import { isNative } from "@icon-contract/codemod/target";
import type { Glyph, Provider } from "@icon-contract/providers/provider";
import type { Canvas } from "@icon-contract/svg/canvas";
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
  readonly #providers = new Map<Provider, { uses: number; tags: number; plainTags: number }>();
  #hasFittedLines = false;
  /** One for each kind, at its first place. */
  readonly #remarks = new Map<string, Adoption["remarks"][number]>();

  constructor(settled: PictureNames) {
    this.#settled = settled;
  }

  add(file: string, { drawn, left, glyphImports, remarks }: FileOutcome, isChanged: boolean): void {
    if (isChanged) this.changedFiles.push(file);
    this.glyphImports.found += glyphImports.found;
    this.glyphImports.gone += glyphImports.gone;
    this.left.push(...left.map((use) => ({ file, ...use })));
    for (const it of remarks) {
      if (it.kind !== "remark") continue;
      this.#remarks.set(`${it.file}:${it.line} ${it.text}`, {
        file: it.file,
        line: it.line,
        text: it.text,
      });
    }

    for (const {
      picture: { glyph, active },
      choice,
      line,
      isTag,
      isPlainTag = false,
      hasHalves,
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
      this.#hasFittedLines ||= glyph.stroke !== undefined && !isNative(glyph, choice);
      const counts = this.#providers.get(glyph.provider) ?? { uses: 0, tags: 0, plainTags: 0 };
      counts.uses++;
      counts.tags += Number(isTag);
      counts.plainTags += Number(isPlainTag);
      this.#providers.set(glyph.provider, counts);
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
      if (active && glyph.provider.bundler && !hasHalves) {
        const { title } = glyph.provider;
        const change = choice.canvas?.variantClasses
          ? `In ${title}'s controls it behaves as before. In a control of your own, it now fills when that is hovered or selected.`
          : `That fills in any hovered or selected control, where a pair filled only in some of ${title}'s. A style that colours one half of a pair no longer reaches it.`;
        remark(`Here and elsewhere, a bundled pair became variant="auto". ${change}`);
      }
    }
  }

  names(): AdoptedName[] {
    return [...this.#names.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  mainProvider(): Adoption["mainProvider"] {
    const [main] = [...this.#providers].sort(([, a], [, b]) => b.uses - a.uses);
    return main && { title: main[0].title, tags: main[1].tags, plainTags: main[1].plainTags };
  }

  remarks(survey: Survey, canvas: Canvas | undefined): Adoption["remarks"] {
    const general = survey
      .facts("remark")
      .filter(({ provider }) => (provider ? this.#providers.has(provider) : this.#hasFittedLines));
    const selecting = [...survey.facts("selects"), ...survey.facts("marker")].flatMap((fact) => {
      const { provider } = fact;
      if (!this.#providers.has(provider)) return [];
      if (fact.kind === "selects" && glyphInClass(fact.className, provider) !== undefined) {
        const text = `<Icon> does not have ${provider.title}'s class for each glyph. Select [data-icon="<name>"].`;
        return { ...fact, text };
      }
      const isOnCanvas =
        fact.kind === "selects"
          ? canvas?.className?.split(" ").includes(fact.className)
          : canvas?.attributes?.[provider.marker?.attribute ?? ""] !== undefined;
      const text = `This selects ${provider.title}'s icons, and now those of other providers too.`;
      return isOnCanvas && this.#providers.size > 1 ? { ...fact, text } : [];
    });
    return [
      ...this.#remarks.values(),
      ...[...general, ...selecting].map(({ file, line, text }) => ({ file, line, text })),
    ];
  }
}
