export { contractVersion, iconNames, type IconName } from "../../icon-names.generated.js";
export { isIconName } from "./is-icon-name.js";
export { parseIconName } from "./parse-icon-name.js";
