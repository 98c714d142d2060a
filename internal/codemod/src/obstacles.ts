import { propRulesOf, traitsOf } from "@icon-contract/providers/component-traits";
import type { Glyph, PropRule, Provider } from "@icon-contract/providers/provider";
import { factsIn, isEmulated, type MigrationRequest } from "./migration-request.js";
import type { Fact } from "./project-facts.js";
import { isDrawnFor } from "./target.js";

export function placeOf({ file, line }: Fact): string {
  return `${file}:${line}`;
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^a-z\d]/g, "");
}

/** What a class says after the provider's own: `check` for `lucide-check`. */
export function glyphInClass(className: string, { selector }: Provider): string | undefined {
  const isWhole = (text: string): boolean => !!selector && `.${text}`.search(selector) === 0;
  const words = className.split("-");
  const length = words.findIndex((_, at) => isWhole(words.slice(0, at + 1).join("-"))) + 1;
  return words.slice(length).join("-") || undefined;
}

/** Why a provider's icons cannot be rewritten: all of them, or else this `glyph`. */
export function obstacleTo(
  request: MigrationRequest,
  provider: Provider,
  glyph?: Glyph,
): string | undefined {
  const { title, context } = provider;
  const kept = request.contract.canvas?.className?.split(" ") ?? [];
  const selects = factsIn(request, "selects").find((fact) => {
    if (fact.provider !== provider || kept.includes(fact.className)) return false;
    const words = glyphInClass(fact.className, provider);
    if (words === undefined) return true;
    return !!glyph && lettersOf(words).replace(/fill(ed)?$/, "") === lettersOf(glyph.stem);
  });
  if (selects) {
    return `${placeOf(selects)} selects ${title}'s own class, which <Icon> does not have. Select .ic-icon or [data-icon="<name>"] there.`;
  }
  const sets = factsIn(request, "context").find((fact) => fact.provider === provider);
  return (
    sets &&
    `${placeOf(sets)} sets ${title}'s defaults through ${context}, which <Icon> does not read. Move them into props or CSS.`
  );
}

/** Whether an attribute's value can only choose one of the two drawings that a name has. */
function choosesVariant(value: string, filled: string): boolean {
  const paired = `(?:["'](?:regular|${filled})["']|undefined)`;
  return new RegExp(`^(${paired}|\\{([^{}?]*\\?\\s*${paired}\\s*:)?\\s*${paired}\\s*\\})$`).test(
    value,
  );
}

/** Whether only an emulation can apply a rule to this value. */
function needsEmulation(prop: string, rule: PropRule | undefined, value: string): boolean {
  if (typeof rule !== "object") return false;
  // As an attribute, `color` does nearly the same.
  if ("style" in rule) return prop !== "color";
  const spelled = Object.keys(rule.values ?? {});
  return spelled.length > 0 && (rule.prop !== prop || spelled.some((it) => value.includes(it)));
}

/** Why a provider's icons, or else this `glyph`, cannot become values. */
export function obstacleToValues(
  request: MigrationRequest,
  provider: Provider,
  glyph?: Glyph,
  { hasAllDrawings = false } = {},
): string | undefined {
  const { drawingProp, wrapper } = provider;
  if (wrapper) return undefined;
  const traits = traitsOf(provider, request.versionOf(provider));
  const isExact = isEmulated(request, provider);
  const isFitted = glyph?.stroke && !isDrawnFor(glyph, request.contract.canvas);
  const widthClasses = isFitted ? factsIn(request, "width").flatMap((it) => it.classNames) : [];
  const passes = factsIn(request, "passes").find(({ prop, value }) => {
    if (prop === drawingProp?.name)
      return !hasAllDrawings && !choosesVariant(value, drawingProp.filled);
    if (prop === "children") return traits.children === "before" || (!!traits.children && !isExact);
    // Fitted lines have a width of their own, which no CSS on the <svg> reaches.
    if (prop === "style") return isFitted && value.includes("strokeWidth");
    if (prop === "className") return value.split(/[^\w-]+/).some((it) => widthClasses.includes(it));
    const rule = Object.hasOwn(traits.props, prop) ? traits.props[prop] : undefined;
    return rule === "unsupported" || (!isExact && needsEmulation(prop, rule, value));
  });
  return (
    passes &&
    `It is passed around, and ${placeOf(passes)} gives such an icon a ${passes.prop} prop that iconComponent cannot draw.`
  );
}

/** The places that may hand a component a prop which its provider treated otherwise. */
export function doubtsAboutValue(request: MigrationRequest, glyph: Glyph): Fact[] {
  const { provider } = glyph;
  if (provider.wrapper || provider.isFixed) return [];
  const rules = propRulesOf(traitsOf(provider, request.versionOf(provider)), glyph);
  const isExact = isEmulated(request, provider);
  const hasHiddenStroke =
    glyph.canvas.stroke?.width === 0 && !isDrawnFor(glyph, request.contract.canvas);
  return factsIn(request, "passes")
    .filter(
      ({ prop }) =>
        (rules[prop] === "ignored" && !isExact) || (hasHiddenStroke && prop === "strokeWidth"),
    )
    .map(({ file, line, prop }) => ({
      file,
      line,
      kind: "remark",
      text: `If an icon that was ${provider.title}'s gets here, it treats the ${prop} prop as <Icon> does.`,
    }));
}
