import { DynamicIcon, dynamicIconImports } from "lucide-react/dynamic";

export { names } from "../generated/lucide-menu.js";

export const preload = (names) => Promise.all(names.map((name) => dynamicIconImports[name]()));

export const icon = (name) => <DynamicIcon name={name} size={20} />;
