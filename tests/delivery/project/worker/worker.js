import { Icon, preload } from "@icon-contract/icons";

preload(["add"]).then(({ loaded }) => postMessage([typeof Icon, ...loaded]));
