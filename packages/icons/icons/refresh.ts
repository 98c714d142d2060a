import {
  ArrowClockwiseFilled,
  ArrowClockwiseRegular,
} from "@fluentui/react-icons/headless/svg/arrow-clockwise";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowClockwiseRegular,
  filled: ArrowClockwiseFilled,
  meaning: "Load the current view again or retry a request; `sync` reconciles two sides.",
  category: "actions",
  keywords: ["reload", "retry", "update", "clockwise"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowClockwiseDashes"],
    "lucide-react": ["RefreshCw", "RotateCw"],
    "@mui/icons-material": ["Refresh"],
    "@tabler/icons-react": ["IconRefresh", "IconReload"],
  },
} satisfies IconDefinition;
