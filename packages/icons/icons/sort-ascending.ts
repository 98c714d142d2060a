import {
  TextSortAscendingFilled,
  TextSortAscendingRegular,
} from "@fluentui/react-icons/headless/svg/text-sort-ascending";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextSortAscendingRegular,
  filled: TextSortAscendingFilled,
  meaning: "Order items from first to last, such as A to Z or low to high.",
  category: "actions",
  keywords: ["a to z", "alphabetical", "increasing", "order"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowSortUp", "ArrowSortUpLines"],
    "lucide-react": ["ArrowDownAZ", "ArrowDownAz", "ArrowUpNarrowWide", "SortAsc"],
    "@mui/icons-material": ["SortByAlpha"],
    "@tabler/icons-react": ["IconSortAscending", "IconSortAscendingLetters"],
  },
} satisfies IconDefinition;
