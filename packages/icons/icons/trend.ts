import {
  DataTrendingFilled,
  DataTrendingRegular,
} from "@fluentui/react-icons/headless/svg/data-trending";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DataTrendingRegular,
  filled: DataTrendingFilled,
  meaning: "Show how a measure develops over time, in either direction.",
  category: "charts",
  keywords: ["forecast", "progress", "graph", "history"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowTrendingLines", "ArrowTrendingSparkle"],
    "lucide-react": ["TrendingUpDown"],
    "@mui/icons-material": ["AutoGraph"],
    "@tabler/icons-react": ["IconTrendingUpDown"],
  },
} satisfies IconDefinition;
