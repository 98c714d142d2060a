import { outlines } from "../generated/outlines.js";

export { names } from "../generated/menu.js";

export const icon = (name) => (
  <svg viewBox="0 0 20 20" width={20} height={20} fill="currentColor" aria-hidden>
    <path d={outlines[name]} />
  </svg>
);
