import { renderToString } from "react-dom/server";
import { page } from "./picker-page.js";

console.log(renderToString(page));
