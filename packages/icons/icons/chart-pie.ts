import { DataPieFilled, DataPieRegular } from "@fluentui/react-icons/headless/svg/data-pie";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DataPieRegular,
  filled: DataPieFilled,
  meaning: "Show the parts of a whole as slices.",
  category: "charts",
  keywords: ["donut", "graph", "proportion", "breakdown"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DataSunburst"],
    "lucide-react": ["ChartPie", "PieChart"],
    "@mui/icons-material": ["PieChart", "DonutLarge", "DonutSmall"],
    "@tabler/icons-react": ["IconChartPie", "IconChartDonut"],
  },
} satisfies IconDefinition;
