import { ChevronUpFilled, ChevronUpRegular } from "@fluentui/react-icons/headless/svg/chevron-up";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronUpRegular,
  filled: ChevronUpFilled,
  meaning: "Fold an open section or step to the item above.",
  category: "arrows",
  keywords: ["collapse", "caret", "angle", "less"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CaretUp", "ChevronCircleUp"],
    "lucide-react": ["ChevronUp"],
    "@mui/icons-material": ["ExpandLess", "KeyboardArrowUp", "ArrowDropUp"],
    "@tabler/icons-react": ["IconChevronUp", "IconCaretUp"],
  },
} satisfies IconDefinition;
