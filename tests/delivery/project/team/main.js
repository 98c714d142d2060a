import { Icon, preload } from "@acme/icons";
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const root = createRoot(document.getElementById("root"));
const count = () => document.querySelectorAll("svg:has(path)").length;

window.showFromBackend = async (name) => {
  await preload(name);
  flushSync(() => root.render(createElement(Icon, { name })));
  return count();
};

// The test renames this icon, so the source has its former name.
flushSync(() => root.render(createElement(Icon, { name: "acme-mark" })));
window.firstCommit = { count: count() };
