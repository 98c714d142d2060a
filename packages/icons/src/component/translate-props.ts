/** What a provider does with a prop. The compiler copies these from the provider's descriptor. */
export type PropRule =
  | "ignored"
  | "unsupported"
  | { style: string }
  | { prop: string; wins?: boolean; values?: Record<string, string | number | null> };

export type PropRules = Record<string, PropRule>;

/** The props that make `<Icon>` do what a provider's component did with those that are `given`. */
export function translateProps(given: object, rules: PropRules): Record<string, unknown> {
  const kept: Record<string, unknown> = {};
  const yielding: Record<string, unknown> = {};
  const winning: Record<string, unknown> = {};
  const style: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (value == null || typeof rule === "string") continue;
    if (!rule) kept[key] = value;
    else if ("style" in rule) style[rule.style] = value;
    else {
      const { prop, wins, values = {} } = rule;
      const spelled: unknown = Object.hasOwn(values, value) ? values[value] : value;
      if (spelled !== null) (wins ? winning : yielding)[prop] = spelled;
    }
  }
  if (Object.keys(style).length > 0) kept.style = { ...style, ...Object(kept.style) };
  return { ...yielding, ...kept, ...winning };
}
