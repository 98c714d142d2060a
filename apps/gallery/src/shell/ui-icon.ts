// The controls draw from the standard contract: `#contract`, the one on show, may lack their names.
export { Icon as UiIcon } from "@icon-contract/icons";
