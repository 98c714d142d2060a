import { PROVIDERS } from "@icon-contract/providers/descriptors";
import type { Provider } from "@icon-contract/providers/provider";
import { locator } from "@icon-contract/syntax/locator";
import { findClones, type Clone } from "./find-clones.js";
import { findPassedProps } from "./find-passed-props.js";

const TEST_FILE = /\.(test|spec|cy|stories)\.\w+$|(^|\/)(__(tests|mocks)__|e2e|cypress)\//;
const SVG_PAINT =
  /\bsvg\b[^\s{}]*\]:(fill|stroke)-|\bsvg\b[^{};\n]*\{[^{}]*?\b(fill|stroke|stroke-width|strokeWidth)\s*:/;
const WIDTH = /(?<![\w-])(?:stroke-width|strokeWidth)["']?\s*:/g;
const STYLESHEET = /["']([\w@][\w./-]*)\/styles\.css["'?]/g;
// A person's `displayName` is shown, but is seldom compared or used as a key.
const DISPLAY_NAME =
  /\.displayName\s*([=!]==?|\]|\??\.(startsWith|endsWith)\b)|[=!]==?\s*[\w.?]*\.displayName\b|(icon|glyph|type)\w*\??\.displayName\b(?!\s*=[^=])/i;

/** One thing that a file says, which rewriting another file could break. */
export type Fact = { file: string; line: number } & (
  | /** It selects one of the classes of a provider's `<svg>`. */
    { kind: "selects"; provider: Provider; className: string }
    /** It looks for the marker attribute that has this key. */
  | { kind: "marker"; provider: Provider; key: string }
  /** It sets a provider's defaults, or styles the halves of its pairs. */
  | { kind: "context" | "halves"; provider: Provider }
  /** It imports a library's component that colours the halves of pairs. */
  | { kind: "painter"; provider: Provider }
  /** It gives a prop to a component that it was handed, which may be any icon. */
  | { kind: "passes"; prop: string; value: string }
  /** It sets the width of lines, in the rule for these classes if it names any. */
  | { kind: "width"; classNames: readonly string[] }
  | ({ kind: "clones" } & Omit<Clone, "index">)
  | { kind: "displayName" }
  /** It imports the `styles.css` of a package. */
  | { kind: "stylesheet"; package: string }
  /** Only a person can judge it. Without a provider, it concerns lines that were fitted. */
  | { kind: "remark"; provider?: Provider; text: string }
);

type Place = (index: number) => Pick<Fact, "file" | "line">;

function* testFacts(text: string, at: Place): Generator<Fact> {
  for (const provider of PROVIDERS) {
    const { packages, selector, title } = provider;
    const selects = selector ? text.search(selector) : -1;
    if (selects >= 0) {
      const advice = `This test selects ${title}'s classes. Select [data-icon="<name>"].`;
      yield { ...at(selects), kind: "remark", provider, text: advice };
    }
    const mocks = text.search(new RegExp(`\\.mock\\(\\s*["'](${packages.join("|")})`));
    if (mocks >= 0) {
      const advice = `This mock of ${title} no longer reaches the icons.`;
      yield { ...at(mocks), kind: "remark", provider, text: advice };
    }
  }
}

function* providerFacts(text: string, at: Place, provider: Provider): Generator<Fact> {
  const { bundler, context, packages, selector } = provider;
  for (const { 1: className = "", index } of selector ? text.matchAll(selector) : []) {
    yield { ...at(index), kind: "selects", provider, className };
  }
  const isMentioned = packages.some((name) => text.includes(name));
  const sets = isMentioned && context ? text.search(new RegExp(`\\b${context}\\b`)) : -1;
  if (sets >= 0) yield { ...at(sets), kind: "context", provider };
  const names = Object.entries(bundler?.constants ?? {}).flat();
  const styles = bundler ? text.search(new RegExp(`\\b(${names.join("|")})\\b`)) : -1;
  if (styles >= 0) yield { ...at(styles), kind: "halves", provider };
  const paints = bundler ? text.search(bundler.painter) : -1;
  if (paints >= 0) yield { ...at(paints), kind: "painter", provider };
}

function* paintFacts(text: string, at: Place): Generator<Fact> {
  const paints = text.search(SVG_PAINT);
  if (paints >= 0) {
    const advice =
      "It paints <svg> elements from outside. An icon drawn in lines follows that fill and stroke only with inheritPaint, and takes its width from --icon-stroke-width.";
    yield { ...at(paints), kind: "remark", text: advice };
  }
  for (const { index } of text.matchAll(WIDTH)) {
    const before = text.slice(Math.max(0, index - 2000), index);
    const selector = /[^{};]*$/.exec(before.slice(0, before.lastIndexOf("{")).slice(-200))?.[0];
    // A class of a stylesheet, or the key of a rule in a style object.
    const names = (selector ?? "").matchAll(/\.([A-Za-z_][\w-]*)|(\w+)\s*:\s*$/g);
    const classNames = [...names].map(([, css, key]) => css ?? key ?? "");
    yield { ...at(index), kind: "width", classNames };
  }
}

/** What one file says, under the path that messages should show. */
export function factsOf(file: string, text: string): Fact[] {
  const locate = locator(text);
  const at: Place = (index) => ({ file, line: locate(index).line });
  const markers = PROVIDERS.flatMap((provider) =>
    [...(provider.marker ? text.matchAll(provider.marker.mention) : [])].map(
      ({ 1: key = "", index }): Fact => ({ ...at(index), kind: "marker", provider, key }),
    ),
  );
  const reads = text.includes("displayName") ? text.search(DISPLAY_NAME) : -1;
  const sought: Fact[] = reads < 0 ? markers : [...markers, { ...at(reads), kind: "displayName" }];
  if (TEST_FILE.test(file)) return [...sought, ...testFacts(text, at)];

  const clones = findClones(file, text);
  const passed = [
    ...findPassedProps(text),
    ...clones.flatMap(({ props, index }) =>
      Object.entries(props).map(([prop, value]) => ({ prop, value, index })),
    ),
  ];
  return [
    ...sought,
    ...PROVIDERS.flatMap((provider) => [...providerFacts(text, at, provider)]),
    ...paintFacts(text, at),
    ...[...text.matchAll(STYLESHEET)].map(({ 1: name = "", index }): Fact => ({
      ...at(index),
      kind: "stylesheet",
      package: name,
    })),
    ...passed.map(({ index, ...it }): Fact => ({ ...at(index), kind: "passes", ...it })),
    ...clones.map(({ index, ...it }): Fact => ({ ...at(index), kind: "clones", ...it })),
  ];
}
