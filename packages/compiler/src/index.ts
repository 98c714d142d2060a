export type { Artwork, IconDefinition } from "./icon-definition.js";
export type { ContractConfig } from "./project/contract-config.js";
