import {
  SplitHorizontalFilled,
  SplitHorizontalRegular,
} from "@fluentui/react-icons/headless/svg/split-horizontal";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SplitHorizontalRegular,
  filled: SplitHorizontalFilled,
  meaning: "Divide a view along a horizontal line into two stacked panes.",
  category: "layout",
  keywords: ["rows", "stacked", "panes"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LayoutRowTwo"],
    "lucide-react": [
      "Rows2",
      "Rows",
      "SquareSplitVertical",
      "SplitSquareVertical",
      "SquareAxisHorizontal",
    ],
    "@mui/icons-material": ["HorizontalSplit", "Splitscreen"],
    "@tabler/icons-react": ["IconLayoutRows"],
  },
} satisfies IconDefinition;
