// Definitions in forks of this repository import their type from this path.
export type { IconDefinition } from "@icon-contract/compiler";
