import type { IconPickerMessages, IconTranslations } from "./picker-props.js";

export const ENGLISH: IconPickerMessages = {
  search: "Search icons",
  icons: "Icons",
  none: "No icon chosen",
  clear: "Clear",
  empty: "No icons found",
  results: (count) => (count === 1 ? "1 icon" : `${count} icons`),
  categories: {},
};

/** `arrow-left` reads as "Arrow left". */
export function inWords(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}

export function labelOf(name: string, translations: IconTranslations | undefined): string {
  return translations?.[name]?.label || inWords(name);
}
