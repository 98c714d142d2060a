import { PROVIDERS } from "@icon-contract/providers/descriptors";

const TAG = /<([A-Z][\w$]*|[\w$]+\.[\w$.]+)((?:\s(?:=>|[^<>])*)?)(>?)/g;
const IMPORT = /\bimport\s([^"']*)["']([^"']+)/g;
const ALIAS = /(?:icon|glyph)\w*\s*:\s*([A-Z][\w$]*)|\b([A-Z][\w$]*)\s*=\s*[\w.?]*(?:icon|glyph)/gi;
const ATTRIBUTE = /\s([\w-]+)(?:=("[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\}))?/g;
const PACKAGES = PROVIDERS.flatMap(({ packages }) => packages);

export interface PassedProp {
  prop: string;
  /** As the attribute spells it, with its quotes or braces. */
  value: string;
  index: number;
}

/** Finds props on tags, such as `<item.icon>`, that may stand for any icon that was passed. */
export function findPassedProps(text: string): PassedProp[] {
  if (!/icon|glyph/i.test(text)) return [];
  const sources = new Map(
    [...text.matchAll(IMPORT)].flatMap(([, names = "", source = ""]) =>
      names.split(/[^\w$]+/).map((name) => [name, source] as const),
    ),
  );
  const aliases = new Set([...text.matchAll(ALIAS)].map(([, key, variable]) => key ?? variable));
  return [...text.matchAll(TAG)].flatMap(({ 1: name = "", 2: attributes = "", 3: end, index }) => {
    const source = sources.get(name.replace(/\..*/, "")) ?? "";
    const isIcon = /icon|glyph/i.test(name + source) || (!source && aliases.has(name));
    if (!isIcon || PACKAGES.some((it) => source.startsWith(it))) return [];
    const props = [...attributes.matchAll(ATTRIBUTE)].map(([, prop = "", value = ""]) => ({
      prop,
      value,
      index,
    }));
    // An imported component with children is one that holds an icon, such as a button.
    const hasChildren = end && !source && !attributes.endsWith("/") && text.includes(`</${name}>`);
    return hasChildren ? [...props, { prop: "children", value: "", index }] : props;
  });
}
