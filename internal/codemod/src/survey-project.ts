import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { decodeText } from "@icon-contract/project/decode-text";
import { enclosingContract } from "@icon-contract/contracts/find-contracts";
import { findFiles } from "@icon-contract/project/find-files";
import { PROVIDERS } from "@icon-contract/providers/descriptors";
import type { Provider } from "@icon-contract/providers/provider";
import { locator } from "@icon-contract/syntax/locator";

const SURVEYED_FILE = /\.([cm]?[jt]sx?|p?css|s[ac]ss|less)$/;
const TEST_FILE = /\.(test|spec|cy|stories)\.\w+$|(^|\/)(__(tests|mocks)__|e2e|cypress)\//;
// Bundles and other output, where no .gitignore says so.
const BUILT_FILE = /\.min\.\w+$|(^|\/)(dist|\.next|coverage)\//;
// Styles that switch between a pair's halves select them by classes that <Icon> does not have.
const STYLED_HALVES = /\bicon(Filled|Regular)ClassName\b|fui-Icon-(filled|regular)/;
const TAG = /<([A-Z][\w$]*|[\w$]+\.[\w$.]+)(\s(?:=>|[^<>])*)/g;
const SVG_PAINT =
  /\bsvg\b[^\s{}]*\]:(fill|stroke)-|\bsvg\b[^{};\n]*\{[^{}]*?\b(fill|stroke|stroke-width|strokeWidth)\s*:/;

/** What other files know of a provider's icons, which rewriting one file could break. */
export class Survey {
  /** Why none of a provider's icons can be rewritten. */
  readonly obstacles = new Map<Provider, string>();
  /** Why they cannot become values. */
  readonly valueObstacles = new Map<Provider, string>();
  /** The providers whose icons are given their drawing prop after being passed around. */
  readonly redrawn = new Set<Provider>();
  /** Why no bundled pair can be rewritten. */
  pairObstacle: string | undefined;
  /** The values of providers' marker attributes that the project looks for. */
  readonly markers = new Set<string>();
  /** What only a person can judge, and the provider that it concerns if there is just one. */
  readonly remarks: { provider?: Provider; file: string; line: number; text: string }[] = [];

  /** Takes in one file, under the path that messages should show. */
  add(file: string, text: string): this {
    const locate = locator(text);
    const find = (pattern: RegExp | undefined): number | undefined => {
      const index = pattern ? text.search(pattern) : -1;
      return index === -1 ? undefined : locate(index).line;
    };
    const isTest = TEST_FILE.test(file);

    const halves = isTest ? undefined : find(STYLED_HALVES);
    if (halves) {
      this.pairObstacle ??= `${file}:${halves} styles the halves of bundled pairs by Fluent's classes. Choose the half with the variant prop there.`;
    }
    const paint = isTest ? undefined : find(SVG_PAINT);
    if (paint) {
      const advice =
        "It paints <svg> elements from outside. An icon drawn in lines follows that fill and stroke only with inheritPaint, and takes its width from --icon-stroke-width.";
      this.remarks.push({ file, line: paint, text: advice });
    }

    for (const provider of PROVIDERS) {
      const { context, marker, packages, selector, title } = provider;
      const remark = (line: number | undefined, advice: string): unknown =>
        line && this.remarks.push({ provider, file, line, text: advice });
      const block = (line: number | undefined, why: string): unknown =>
        line &&
        !this.obstacles.has(provider) &&
        this.obstacles.set(provider, `${file}:${line} ${why}`);

      for (const [, value] of marker ? text.matchAll(marker.mention) : []) {
        if (value) this.markers.add(value);
      }
      const isMentioned = packages.some((name) => text.includes(name));
      if (isTest) {
        remark(
          find(selector),
          `This test selects ${title}'s classes. Select [data-icon="<name>"].`,
        );
        const mock = new RegExp(`\\.mock\\(\\s*["'](${packages.join("|")})`);
        remark(
          isMentioned ? find(mock) : undefined,
          `This mock of ${title} no longer reaches the icons.`,
        );
        continue;
      }
      block(
        find(selector),
        `selects ${title}'s own class, which <Icon> does not have. Select .ic-icon or [data-icon="<name>"] there.`,
      );
      if (isMentioned && context) {
        block(
          find(new RegExp(`\\b${context}\\b`)),
          `sets ${title}'s defaults through ${context}, which <Icon> does not read. Move them into props or CSS.`,
        );
      }
      this.#addPassedProps(provider, file, text);
    }
    return this;
  }

  /** Finds props on tags, such as `<item.icon>`, that may stand for any icon that was passed. */
  #addPassedProps(provider: Provider, file: string, text: string): void {
    const { drawingProp, packages, unknownToComponent } = provider;
    if (!drawingProp || !(text.includes(`${drawingProp.name}=`) || unknownToComponent?.test(text)))
      return;
    for (const { 1: name = "", 2: props = "", index } of text.matchAll(TAG)) {
      const root = name.replace(/\..*/, "").replaceAll("$", "\\$");
      const source =
        new RegExp(`import\\s[^"']*\\b${root}\\b[^"']*["']([^"']+)`).exec(text)?.[1] ?? "";
      if (packages.some((it) => source.startsWith(it)) || !/icon|glyph/i.test(name + source))
        continue;
      if (props.includes(`${drawingProp.name}=`)) this.redrawn.add(provider);
      const unknown = unknownToComponent?.exec(props)?.[0].trim();
      if (unknown && !this.valueObstacles.has(provider)) {
        const where = `${file}:${locator(text)(index).line}`;
        this.valueObstacles.set(
          provider,
          `It is passed around, and ${where} gives such an icon a ${unknown} prop that iconComponent cannot draw.`,
        );
      }
    }
  }
}

/** Reads the code and stylesheets under `folders`. Paths are shown from `root`. */
export function surveyProject(folders: readonly string[], root: string): Survey {
  const survey = new Survey();
  const ignore = (): void => {};
  const isOutside = new Map<string, boolean>();
  for (const path of findFiles(folders, root, ignore, SURVEYED_FILE)) {
    const file = relative(root, path).replaceAll(sep, "/");
    const folder = path.slice(0, path.lastIndexOf(sep));
    if (!isOutside.has(folder)) isOutside.set(folder, !enclosingContract(folder));
    if (BUILT_FILE.test(file) || !isOutside.get(folder)) continue;
    try {
      survey.add(file, decodeText(readFileSync(path)));
    } catch {
      // A file that cannot be read styles nothing, and whoever rewrites it reports it.
    }
  }
  return survey;
}
