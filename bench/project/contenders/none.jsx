// The page without icons, which the others' entry bytes are measured against.
export { names } from "../generated/menu.js";

export const icon = () => null;
