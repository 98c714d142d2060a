import { ArrowDownFilled, ArrowDownRegular } from "@fluentui/react-icons/headless/svg/arrow-down";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowDownRegular,
  filled: ArrowDownFilled,
  meaning: "Point downward, as for moving an item down or going to the bottom.",
  category: "arrows",
  keywords: ["south", "lower", "decrease", "bottom"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ArrowDown", "MoveDown"],
    "@mui/icons-material": ["ArrowDownward", "South"],
    "@tabler/icons-react": ["IconArrowDown", "IconArrowNarrowDown"],
  },
} satisfies IconDefinition;
