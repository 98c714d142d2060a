// The picker on servers and in test runners: every glyph and word is at hand, so nothing is async.
import { iconCatalog } from "../catalog/icon-catalog.js";
import { Icon } from "../icon/server-icon.js";
import { createPicker, type IconPickerComponent } from "./create-picker.js";
import { PICTURE_SIZE } from "./picture-size.js";

export { IconGrid } from "./grid/icon-grid.js";

export const IconPicker: IconPickerComponent = /* @__PURE__ */ createPicker({
  Picture: ({ name }) => (
    <span>
      <Icon name={name} size={PICTURE_SIZE} />
    </span>
  ),
  useWords: () => iconCatalog,
});
