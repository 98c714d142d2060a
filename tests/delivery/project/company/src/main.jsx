import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import Page from "./page.jsx";

flushSync(() => createRoot(document.getElementById("root")).render(<Page />));
window.firstCommit = [...document.querySelectorAll("svg")].map((svg) => svg.innerHTML);
