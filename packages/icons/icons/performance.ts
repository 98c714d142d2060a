import { TopSpeedFilled, TopSpeedRegular } from "@fluentui/react-icons/headless/svg/top-speed";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TopSpeedRegular,
  filled: TopSpeedFilled,
  meaning: "Show or tune how fast something runs.",
  category: "charts",
  keywords: ["speed", "gauge", "speedometer", "benchmark"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Gauge"],
    "lucide-react": ["Gauge", "CircleGauge", "GaugeCircle"],
    "@mui/icons-material": ["Speed"],
    "@tabler/icons-react": ["IconGauge", "IconDashboard"],
  },
} satisfies IconDefinition;
