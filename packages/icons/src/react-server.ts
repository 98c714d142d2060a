// The main entry in React Server Components, where state and effects cannot even be imported.
export { contractVersion, iconNames, isIconName, parseIconName } from "./contract/index.js";
export { iconComponent } from "./component/react-server-icon-component.js";
export { iconNameOr } from "./errors/icon-name-or.js";
export { onIconError } from "./errors/icon-errors.js";
export { Icon } from "./icon/react-server-icon.js";
export { preload } from "./preload/server-preload.js";
