export type { IconDefinition } from "./icon-definition.js";
