import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: { svg: "svg/chart-heatmap.svg" },
  filled: { svg: "svg/chart-heatmap-filled.svg" },
  meaning: "Show how a value varies across a grid by the weight of each cell.",
  category: "charts",
  keywords: ["matrix", "density", "intensity", "correlation"],
  since: "1.0.0",
  equivalents: {
    "@tabler/icons-react": ["IconChartGridDots"],
  },
} satisfies IconDefinition;
