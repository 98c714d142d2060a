export { formatFile } from "../files/format-file.js";
