import "@acme/icons/styles.css";
import { Icon } from "@acme/icons";
import { createElement as h } from "react";
import { createRoot } from "react-dom/client";

createRoot(document.getElementById("root")).render(
  h(
    "main",
    null,
    h(Icon, { name: "acme-logo", size: 100 }),
    h(Icon, { name: "back" }),
    h("button", null, h(Icon, { name: "delete", tone: "danger", variant: "auto" })),
  ),
);
