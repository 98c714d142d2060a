import {
  ArrowTrendingDownFilled,
  ArrowTrendingDownRegular,
} from "@fluentui/react-icons/headless/svg/arrow-trending-down";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowTrendingDownRegular,
  filled: ArrowTrendingDownFilled,
  meaning: "Show that a measure is falling.",
  category: "charts",
  keywords: ["decline", "decrease", "loss", "drop"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["TrendingDown"],
    "@mui/icons-material": ["TrendingDown"],
    "@tabler/icons-react": ["IconTrendingDown"],
  },
} satisfies IconDefinition;
