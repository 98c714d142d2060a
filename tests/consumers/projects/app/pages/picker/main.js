import "@icon-contract/icons/eager";
import { Icon, iconNames } from "@icon-contract/icons";
import { createElement as h, useLayoutEffect, version } from "react";
import { createRoot } from "react-dom/client";

function Picker() {
  useLayoutEffect(() => {
    const drawn = document.querySelectorAll("svg:not([data-icon-state])");
    window.firstCommit = { version, drawn: [...drawn].map((svg) => svg.dataset.icon) };
  }, []);

  return iconNames.map((name) => h(Icon, { key: name, name }));
}

createRoot(document.getElementById("root")).render(h(Picker));
