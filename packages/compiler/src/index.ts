export type { Artwork, IconDefinition } from "./model/icon-definition.js";
export type { ContractConfig } from "./model/contract-config.js";
