import { Icon, iconNames } from "@icon-contract/icons";
import { createElement as h } from "react";

// React streams a boundary out of place once 12,800 bytes precede it. This page is far past that.
export function LargePage() {
  return iconNames.map((name) => h("p", { key: name }, h(Icon, { name }), "text ".repeat(100)));
}
