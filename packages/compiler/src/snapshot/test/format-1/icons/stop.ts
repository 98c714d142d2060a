import { createElement } from "react";
import type { IconDefinition } from "../compiler/icon-definition.js";

function Square({ d = "M4 4h12v12H4z" }) {
  return createElement("svg", { viewBox: "0 0 20 20" }, createElement("path", { d }));
}

export default {
  regular: Square,
  filled: { component: Square, props: { d: "M2 2h16v16H2z" } },
  meaning: "End playback.",
  category: "media",
  keywords: [],
  since: "1.0.0",
} satisfies IconDefinition;
