import { preload } from "@icon-contract/icons";
import { createElement as h, StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { ThemedPage } from "./themed-page.js";

window.preload = preload;
window.hydrate = (icons) => {
  hydrateRoot(document.getElementById("root"), h(StrictMode, null, h(ThemedPage, { icons })), {
    onRecoverableError: (error) => console.error(error),
  });
};
