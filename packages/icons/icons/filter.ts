import { FilterFilled, FilterRegular } from "@fluentui/react-icons/headless/svg/filter";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FilterRegular,
  filled: FilterFilled,
  meaning: "Narrow a list to the items that meet some criteria.",
  category: "actions",
  keywords: ["funnel", "refine", "narrow", "criteria"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["FilterAdd"],
    "lucide-react": ["Funnel", "Filter", "ListFilter"],
    "@mui/icons-material": ["FilterList", "FilterAlt"],
    "@tabler/icons-react": ["IconFilter"],
  },
} satisfies IconDefinition;
