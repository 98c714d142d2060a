import { ArrowUpFilled, ArrowUpRegular } from "@fluentui/react-icons/headless/svg/arrow-up";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowUpRegular,
  filled: ArrowUpFilled,
  meaning: "Point upward, as for moving an item up or going to the top.",
  category: "arrows",
  keywords: ["north", "raise", "increase", "top"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ArrowUp", "MoveUp"],
    "@mui/icons-material": ["ArrowUpward", "North"],
    "@tabler/icons-react": ["IconArrowUp", "IconArrowNarrowUp"],
  },
} satisfies IconDefinition;
