import {
  ArrowMinimizeFilled,
  ArrowMinimizeRegular,
} from "@fluentui/react-icons/headless/svg/arrow-minimize";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowMinimizeRegular,
  filled: ArrowMinimizeFilled,
  meaning: "Shrink an enlarged pane or card back to its usual size.",
  category: "layout",
  keywords: ["shrink", "smaller", "contract", "diagonal"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Minimize2", "Shrink"],
    "@mui/icons-material": ["CloseFullscreen"],
    "@tabler/icons-react": ["IconArrowsDiagonalMinimize2", "IconArrowsMinimize"],
  },
} satisfies IconDefinition;
