import {
  DataBarVerticalFilled,
  DataBarVerticalRegular,
} from "@fluentui/react-icons/headless/svg/data-bar-vertical";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DataBarVerticalRegular,
  filled: DataBarVerticalFilled,
  meaning: "Compare amounts across categories with bars.",
  category: "charts",
  keywords: ["column", "graph", "histogram", "statistics"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": [
      "DataBarHorizontal",
      "DataHistogram",
      "DataBarVerticalAscending",
      "Poll",
    ],
    "lucide-react": [
      "ChartColumn",
      "BarChart3",
      "ChartBar",
      "BarChartHorizontal",
      "ChartNoAxesColumn",
      "BarChart2",
      "ChartColumnBig",
      "BarChartBig",
    ],
    "@mui/icons-material": ["BarChart", "Leaderboard", "Equalizer"],
    "@tabler/icons-react": ["IconChartBar", "IconChartHistogram"],
  },
} satisfies IconDefinition;
