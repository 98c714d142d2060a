import { Icon } from "@icon-contract/icons";
import "@icon-contract/icons/styles.css";
import { createElement as h } from "react";
import { createRoot } from "react-dom/client";

createRoot(document.getElementById("root")).render(
  h("p", { dir: "rtl" }, h(Icon, { name: "back" })),
);
