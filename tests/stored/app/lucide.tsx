import * as Lucide from "lucide-react";
import { icons, type LucideIcon, type LucideProps } from "lucide-react";
import { DynamicIcon, dynamicIconImports, iconNames, type IconName } from "lucide-react/dynamic";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

export type Stored = keyof typeof icons;

export function ByKey({ name, ...props }: LucideProps & { name: string }) {
  if (!(name in icons)) return <span>{name}</span>;
  const Glyph: LucideIcon = icons[name as Stored];
  return <Glyph {...props} />;
}

export function ByExport({ name }: { name: string }) {
  const Glyph = (Lucide[name as keyof typeof Lucide] as Lucide.LucideIcon) ?? Lucide.CircleHelp;
  return <Glyph size={32} color="teal" strokeWidth={1} absoluteStrokeWidth />;
}

export function ById({ name }: { name: string }) {
  return <DynamicIcon name={name as IconName} size={18} fallback={() => <b>?</b>} />;
}

export const pickerChoices = { keys: Object.keys(icons), ids: iconNames.toSorted() };

export async function markupOf(name: IconName) {
  const { default: Glyph } = await dynamicIconImports[name]();
  return renderToStaticMarkup(createElement(Glyph)).match(/ (xmlns|d)="[^"]*"/g);
}
