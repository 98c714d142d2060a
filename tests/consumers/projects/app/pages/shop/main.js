// No JSX here or in the other pages, because webpack would need a configuration for it.
import "@icon-contract/icons/styles.css";
import "@icon-contract/icons/eager/search";
import { Icon } from "@icon-contract/icons";
import { createElement as h, useLayoutEffect, version } from "react";
import { createRoot } from "react-dom/client";

function Shop() {
  useLayoutEffect(() => {
    const drawn = document.querySelectorAll("svg:not([data-icon-state])");
    window.firstCommit = { version, drawn: [...drawn].map((svg) => svg.dataset.icon) };
  }, []);

  return h(
    "main",
    null,
    h(Icon, { name: "search" }),
    h(Icon, { name: "back" }),
    h("button", null, h(Icon, { name: "delete", tone: "danger", variant: "auto" })),
  );
}

createRoot(document.getElementById("root")).render(h(Shop));
