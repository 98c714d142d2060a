import { ArrowSortFilled, ArrowSortRegular } from "@fluentui/react-icons/headless/svg/arrow-sort";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowSortRegular,
  filled: ArrowSortFilled,
  meaning: "Choose the order of a list, or mark a column that can be sorted but is not yet.",
  category: "actions",
  keywords: ["order", "arrange", "rank"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ArrowUpDown", "ArrowDownUp"],
    "@mui/icons-material": ["Sort", "SwapVert"],
    "@tabler/icons-react": ["IconArrowsSort"],
  },
} satisfies IconDefinition;
