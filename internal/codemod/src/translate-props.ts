import type { PropRule, PropRules, Wrapper } from "@icon-contract/providers/provider";
import type { TagEditor } from "./tag-editor.js";

type Renaming = Extract<PropRule, { prop: string }>;

function spelling({ values = {} }: Renaming, given: unknown): string | number | null | undefined {
  return Object.hasOwn(values, String(given)) ? values[String(given)] : undefined;
}

function rename(tag: TagEditor, name: string, rule: Renaming): void {
  if (rule.prop !== name && tag.has(rule.prop) && !rule.wins) {
    return tag.literal(name) === undefined ? tag.useComponent() : tag.drop(name);
  }
  const value = spelling(rule, tag.literal(name));
  if (value === null) tag.drop(name);
  else if (value !== undefined) tag.replace(name, rule.prop, value);
  else if (rule.values && tag.literal(name) === undefined) tag.leaveToEmulation(name);
  else if (rule.prop !== name) tag.rename(name, rule.prop);
}

/** Turns a provider's props into those of `<Icon>`. `paint` is the prop that colours the glyph. */
export function translateProps(tag: TagEditor, rules: PropRules, paint: "fill" | "stroke"): void {
  // What a rule writes is no longer the provider's, so those that only remove go first.
  const given = Object.entries(rules).filter(([name]) => tag.has(name));
  for (const [name, rule] of given) {
    if (rule === "ignored") tag.drop(name);
    if (rule === "unsupported") tag.refuse(name);
  }
  for (const [name, rule] of given) {
    if (typeof rule === "string") continue;
    if ("prop" in rule) {
      // `color` reaches all of another picture, however that is drawn.
      if (name !== "color" || !tag.isRough) rename(tag, name, rule);
    } else if (!tag.moveToStyle(name, rule.style)) {
      if (name !== "color" || tag.isEmulated) tag.leaveToEmulation(name);
      else if (!tag.has(paint) && !tag.isRough) tag.rename(name, paint);
    }
  }
}

/** Where the picture changes anyway, the nearest props spare a tag its wrapper, if it has any. */
export function translateRoughly(tag: TagEditor, { ownProps, roughProps }: Wrapper): boolean {
  const given = Object.entries(roughProps).filter(([name]) => tag.has(name));
  const isUnknown = ([name, rule]: [string, PropRule]): boolean =>
    typeof rule === "object" && "values" in rule && spelling(rule, tag.literal(name)) === undefined;
  if (ownProps.some((name) => tag.has(name)) || given.some(isUnknown)) return false;
  for (const [name, rule] of given) {
    if (typeof rule === "object" && "prop" in rule) rename(tag, name, rule);
    else tag.drop(name);
  }
  return true;
}
