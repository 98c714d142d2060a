import "@icon-contract/icons/eager";

export * from "./contract.jsx";
