import {
  ChartMultipleFilled,
  ChartMultipleRegular,
} from "@fluentui/react-icons/headless/svg/chart-multiple";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChartMultipleRegular,
  filled: ChartMultipleFilled,
  meaning: "Open reports that combine several charts; the `chart-` names each stand for one kind.",
  category: "charts",
  keywords: ["insights", "statistics", "reports", "metrics"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ChartPerson"],
    "lucide-react": ["ChartNoAxesCombined"],
    "@mui/icons-material": ["Analytics", "Insights", "Assessment", "QueryStats"],
    "@tabler/icons-react": ["IconChartInfographic"],
  },
} satisfies IconDefinition;
