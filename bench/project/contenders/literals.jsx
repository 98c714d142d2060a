import "@icon-contract/icons/styles.css";
import { elements } from "../generated/literal-menu.jsx";

export { names } from "../generated/menu.js";

export const icon = (name) => elements[name]();
