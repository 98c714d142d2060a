import type { IconDefinition } from "../compiler/icon-definition.js";

export default {
  regular: { svg: "svg/next.svg" },
  filled: { svg: "svg/next-filled.svg" },
  meaning: "Go to the following step.",
  category: "navigation",
  keywords: ["continue"],
  since: "1.1.0",
  mirror: true,
  formerNames: ["onward"],
  equivalents: { "lucide-react": ["StepForward"] },
} satisfies IconDefinition;
