import {
  ArrowTrendingFilled,
  ArrowTrendingRegular,
} from "@fluentui/react-icons/headless/svg/arrow-trending";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowTrendingRegular,
  filled: ArrowTrendingFilled,
  meaning: "Show that a measure is rising or an item is gaining popularity.",
  category: "charts",
  keywords: ["growth", "increase", "gain", "popular"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["TrendingUp"],
    "@mui/icons-material": ["TrendingUp"],
    "@tabler/icons-react": ["IconTrendingUp"],
  },
} satisfies IconDefinition;
