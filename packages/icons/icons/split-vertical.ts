import {
  SplitVerticalFilled,
  SplitVerticalRegular,
} from "@fluentui/react-icons/headless/svg/split-vertical";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SplitVerticalRegular,
  filled: SplitVerticalFilled,
  meaning: "Divide a view along a vertical line into two panes side by side.",
  category: "layout",
  keywords: ["columns", "side by side", "compare", "panes"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LayoutColumnTwo"],
    "lucide-react": [
      "Columns2",
      "Columns",
      "SquareSplitHorizontal",
      "SplitSquareHorizontal",
      "SquareAxisVertical",
    ],
    "@mui/icons-material": ["VerticalSplit"],
    "@tabler/icons-react": ["IconLayoutColumns"],
  },
} satisfies IconDefinition;
