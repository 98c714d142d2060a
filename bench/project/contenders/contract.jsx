import { Icon } from "@icon-contract/icons";
import "@icon-contract/icons/styles.css";

export { preload } from "@icon-contract/icons";
export { names } from "../generated/menu.js";

export const icon = (name) => <Icon name={name} size={20} />;
