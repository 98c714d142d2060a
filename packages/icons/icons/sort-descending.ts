import {
  TextSortDescendingFilled,
  TextSortDescendingRegular,
} from "@fluentui/react-icons/headless/svg/text-sort-descending";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextSortDescendingRegular,
  filled: TextSortDescendingFilled,
  meaning: "Order items from last to first, such as Z to A or high to low.",
  category: "actions",
  keywords: ["z to a", "reverse", "decreasing", "order"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowSortDown", "ArrowSortDownLines"],
    "lucide-react": ["ArrowDownZA", "ArrowDownZa", "ArrowDownWideNarrow", "SortDesc"],
    "@tabler/icons-react": ["IconSortDescending", "IconSortDescendingLetters"],
  },
} satisfies IconDefinition;
