// The same source: only the options of the plugin differ.
export * from "./contract.jsx";
