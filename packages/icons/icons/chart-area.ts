import { DataAreaFilled, DataAreaRegular } from "@fluentui/react-icons/headless/svg/data-area";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DataAreaRegular,
  filled: DataAreaFilled,
  meaning: "Plot amounts over time as filled areas.",
  category: "charts",
  keywords: ["graph", "stacked", "cumulative"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ChartArea", "AreaChart"],
    "@mui/icons-material": ["AreaChart"],
    "@tabler/icons-react": ["IconChartArea", "IconChartAreaLine"],
  },
} satisfies IconDefinition;
