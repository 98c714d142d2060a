// The floor for any per-icon design: it has to import the modules, and React has to draw a menu.
export { loadOnly } from "./bare-import.jsx";
export * from "./inline.jsx";

export const rendersWhileLoading = true;
