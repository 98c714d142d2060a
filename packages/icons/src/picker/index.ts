import { createPicker, type IconPickerComponent } from "./create-picker.js";
import { PagedPicture } from "./paged-picture.js";
import { useFetchedWords } from "./use-fetched-words.js";

export { IconGrid, type IconGridProps, type IconGroup } from "./grid/icon-grid.js";
export type { IconPickerMessages, IconPickerProps, IconTranslations } from "./picker-props.js";

/**
 * A search field over a grid of the contract's icons. It needs `picker.css`.
 *
 * @example
 * <IconPicker aria-label="Project icon" name="icon" value={icon} onChange={setIcon} />
 */
export const IconPicker: IconPickerComponent = /* @__PURE__ */ createPicker({
  Picture: PagedPicture,
  useWords: useFetchedWords,
});
