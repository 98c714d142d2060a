// `@icon-contract/unplugin` replaces this file to choose another delivery. Its first release also
// depends on the names of the `from-*` files beside it and of their exports.
export { fromModules as deliver } from "./from-modules.js";
