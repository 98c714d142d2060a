import {
  FilterDismissFilled,
  FilterDismissRegular,
} from "@fluentui/react-icons/headless/svg/filter-dismiss";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FilterDismissRegular,
  filled: FilterDismissFilled,
  meaning: "Drop the active filters so that every item shows again.",
  category: "actions",
  keywords: ["funnel", "reset", "show all"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["FunnelX", "FilterX"],
    "@mui/icons-material": ["FilterAltOff", "FilterListOff"],
    "@tabler/icons-react": ["IconFilterOff", "IconFilterX"],
  },
} satisfies IconDefinition;
