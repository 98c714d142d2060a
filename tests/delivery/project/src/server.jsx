export { page } from "./inbox.jsx";
export { Toolbar } from "./toolbar.tsx";
