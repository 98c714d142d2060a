import { DataLineFilled, DataLineRegular } from "@fluentui/react-icons/headless/svg/data-line";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DataLineRegular,
  filled: DataLineFilled,
  meaning: "Plot values as points joined by lines.",
  category: "charts",
  keywords: ["graph", "series", "plot"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ChartLine", "LineChart", "ChartSpline"],
    "@mui/icons-material": ["ShowChart", "StackedLineChart"],
    "@tabler/icons-react": ["IconChartLine", "IconChartDots"],
  },
} satisfies IconDefinition;
