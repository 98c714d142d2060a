import { loaders } from "../generated/glyph-loaders.js";

export * from "./none.jsx";

export const loadOnly = () => Promise.all(loaders.map((load) => load()));
