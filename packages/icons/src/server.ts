// The main entry on servers and in test runners: every glyph is at hand, so nothing is async.
export { contractVersion, iconNames, isIconName, parseIconName } from "./contract/index.js";
export { iconComponent } from "./component/server-icon-component.js";
export { iconNameOr } from "./errors/icon-name-or.js";
export { onIconError } from "./errors/icon-errors.js";
export { Icon } from "./icon/server-icon.js";
export { preload } from "./preload/server-preload.js";
