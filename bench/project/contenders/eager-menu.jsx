import "../generated/eager-menu.js";

export * from "./contract.jsx";
