export { extendPath } from "./json-path.js";
export { parseJson } from "./parse-json.js";
