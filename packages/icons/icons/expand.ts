import {
  ArrowExpandFilled,
  ArrowExpandRegular,
} from "@fluentui/react-icons/headless/svg/arrow-expand";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowExpandRegular,
  filled: ArrowExpandFilled,
  meaning: "Spread content out in every direction to use the room that is free.",
  category: "layout",
  keywords: ["enlarge", "spread", "resize"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ExpandUpLeft", "ExpandUpRight"],
    "lucide-react": ["Expand"],
    "@mui/icons-material": ["ZoomOutMap"],
    "@tabler/icons-react": ["IconArrowsMaximize"],
  },
} satisfies IconDefinition;
