export {
  contractVersion,
  iconNames,
  isIconName,
  parseIconName,
  type IconName,
} from "./contract/index.js";
export type {
  IconComponent,
  IconComponentProps,
  IconDefaults,
} from "./component/component-props.js";
export { iconComponent } from "./component/icon-component.js";
export { iconNameOr } from "./errors/icon-name-or.js";
export { onIconError, type IconError } from "./errors/icon-errors.js";
export type { IconProps, IconSize, IconTone, IconVariant } from "./icon/icon-props.js";
export { Icon } from "./icon/icon.js";
export { preload } from "./preload/preload.js";
export type { PreloadResult } from "./preload/read-names.js";
